package netsim.simulation.estimate;

import java.util.OptionalLong;
import netsim.platform.CalibrationRecord;
import netsim.platform.Hardware;
import netsim.platform.Platform;
import netsim.platform.Settings;
import netsim.units.Sizes;
import netsim.workload.Operation;
import netsim.workload.OperationStream;
import netsim.workload.Workload;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.catalogue.Benchmarks;

/** Finds the size at which a measured job did the same kind of work as a predicted job of another layout. */
final class LikeSize {
    /** In doublings: how far a size may be from the measured one that is most alike. */
    private static final int FARTHEST = 6;

    /** Enough to pass a barrier and all rounds of a tree. */
    private static final int OPERATIONS_READ = 2048;

    private LikeSize() {}

    /**
     * A residual is one algorithm's, and a library changes algorithm at other sizes as the job grows. So this is the
     * size with messages most nearly as long, among those at which the measured job ran the same algorithm.
     */
    static OptionalLong in(Settings row, Platform platform, BenchmarkSettings settings) {
        long nodes = row.get(CalibrationRecord.NODES);
        long perNode = row.get(CalibrationRecord.RANKS_PER_NODE);
        if (settings.benchmark().algorithms().isEmpty() || nodes * perNode > Workload.MOST_RANKS) {
            return OptionalLong.of(settings.bytes());
        }
        long least = row.get(CalibrationRecord.MIN_SIZE);
        long most = Math.min(Sizes.LIMIT, row.get(CalibrationRecord.MAX_SIZE));
        double growth = joinsBlocks(platform, settings) ? (double) settings.ranks() / (nodes * perNode) : 1;
        long like = Math.max(least, Math.min(most, Math.round(settings.bytes() * growth)));
        String wanted = algorithm(platform, settings);
        BenchmarkSettings measured = Benchmarks.settings(settings.name())
                .with(BenchmarkParameter.NODES, nodes)
                .with(BenchmarkParameter.RANKS_PER_NODE, perNode);
        // What fits into a shaped link's burst does not wait for the link at all.
        long burst = platform.get(Hardware.LINK_BURST);
        for (int doublings = 0; doublings <= FARTHEST; doublings++) {
            for (double size :
                    new double[] {Math.scalb((double) like, doublings), Math.scalb((double) like, -doublings)}) {
                if (size >= least
                        && size <= most
                        && (burst == 0 || (size > burst) == (settings.bytes() > burst))
                        && algorithm(platform, measured.withBytes((long) size)).equals(wanted)) {
                    return OptionalLong.of((long) size);
                }
            }
        }
        return OptionalLong.empty();
    }

    /** Whether a message holds a good part of all ranks' blocks, so that it grows with the job as with the size. */
    private static boolean joinsBlocks(Platform platform, BenchmarkSettings settings) {
        if (settings.benchmark()
                .collectiveCall(settings)
                .filter(call -> !call.collective().hasOneVector())
                .isEmpty()) {
            return false;
        }
        double joined = settings.bytes() * Math.max(2, settings.ranks() / 8.0);
        try (Workload workload = settings.workload(platform, settings.placement()::nodeOf)) {
            OperationStream stream = workload.stream(0);
            Operation operation = new Operation();
            for (int read = 0; read < OPERATIONS_READ && stream.next(operation); read++) {
                boolean isMessage = operation.kind() == Operation.Kind.SEND
                        || operation.kind() == Operation.Kind.SEND_RECEIVE
                        || (operation.kind() == Operation.Kind.RECEIVE && operation.amount() != Operation.ANY_SIZE);
                if (isMessage && operation.amount() > joined) {
                    return true;
                }
            }
        }
        return false;
    }

    private static String algorithm(Platform platform, BenchmarkSettings settings) {
        return settings.benchmark().algorithm(settings, platform, settings.placement()::nodeOf);
    }
}
