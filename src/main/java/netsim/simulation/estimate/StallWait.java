package netsim.simulation.estimate;

import netsim.endpoint.node.Noise;
import netsim.endpoint.node.ProtocolCosts;
import netsim.platform.Hardware;
import netsim.platform.NodeSettings;
import netsim.platform.NoiseSettings;
import netsim.platform.Platform;
import netsim.platform.Software;
import netsim.units.Times;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkRole;
import netsim.workload.benchmark.BenchmarkSettings;

/**
 * A microbenchmark reports the mean of thousands of calls, of which a few are simulated. Those few would meet a stall
 * by luck or not at all, so they are simulated without, and the mean wait for stalls is added.
 */
final class StallWait {
    private StallWait() {}

    static boolean isAveraged(Platform platform, BenchmarkSettings settings) {
        return new Noise(platform, 0).hasStalls() && settings.benchmark().role() != BenchmarkRole.APPLICATION;
    }

    static double of(Platform platform, BenchmarkSettings settings, double simulated) {
        return isAveraged(platform, settings)
                ? new Noise(platform, 0)
                        .meanWaitForSlowest(
                                Math.min(ranksWaitedFor(settings), cores(platform, settings)),
                                simulated * exposure(platform, settings))
                : 0;
    }

    /**
     * The share of a call in which a stall delays it. The kernel keeps a byte stream going from its buffers, so a stall
     * counts only while the rank works on a message, or if the message's end falls into it.
     */
    private static double exposure(Platform platform, BenchmarkSettings settings) {
        if (!Software.isByteStream(platform) || settings.nodes() == 1) {
            return 1;
        }
        ProtocolCosts protocol = ProtocolCosts.betweenNodes(platform, settings.bytes());
        double perByte = protocol.sendPerByte() + protocol.recvPerByte();
        double exposed = platform.get(NoiseSettings.STALL_LENGTH)
                + platform.get(Software.SEND_COST)
                + platform.get(Software.RECV_COST)
                + perByte * settings.bytes();
        double onLink = settings.bytes() * (Times.SECOND / platform.get(Hardware.WIRE_BANDWIDTH));
        return exposed / Math.max(exposed, onLink);
    }

    /** Stalls come to cores. A job with more ranks than the profile's nodes have cores does not meet more of them. */
    private static long cores(Platform platform, BenchmarkSettings settings) {
        return platform.find(NodeSettings.CORES)
                .map(each -> each * settings.nodes())
                .orElse(Long.MAX_VALUE);
    }

    /** All of them if every rank's result needs every other's data, those on a path of the tree if there is a root. */
    private static long ranksWaitedFor(BenchmarkSettings settings) {
        int ranks = settings.count(BenchmarkParameter.GROUP_SIZE, settings.ranks());
        return settings.benchmark()
                .collectiveCall(settings)
                .map(call -> call.collective().hasRoot() ? Integer.SIZE - Integer.numberOfLeadingZeros(ranks) : ranks)
                .orElse(1);
    }
}
