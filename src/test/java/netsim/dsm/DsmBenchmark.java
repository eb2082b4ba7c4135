package netsim.dsm;

import java.util.concurrent.TimeUnit;
import netsim.dsm.pattern.DsmPattern;
import netsim.platform.Profiles;
import netsim.simulation.SimulationSettings;
import netsim.simulation.job.Parallelism;
import netsim.topology.Placement;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The simulator's own time for the Wind Tunnel's workloads, in a JVM with the launcher's options that has run one. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgs = {
            "-XX:+UseSerialGC",
            "-XX:+UseCondCardMark",
            "-XX:InitialRAMPercentage=8",
            "-XX:NewRatio=1",
            "-XX:MaxNewSize=1g",
            "-XX:+UseTransparentHugePages",
            "-XX:FreqInlineSize=135",
            "-XX:MaxInlineLevel=9"
        })
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class DsmBenchmark {
    @Param({"dsm-fft", "dsm-lu", "dsm-radix", "dsm-tomcatv", "dsm-water"})
    public String workload;

    @Param({"32", "256"})
    public int nodes;

    @Param({"1", "2"})
    public int threads;

    private DsmJob job;

    @Setup
    public void prepare() {
        job = new DsmJob(
                Profiles.load("wind-tunnel"),
                Placement.block(nodes, 1),
                DsmPattern.named(workload).program(nodes, null, null, /* seed= */ 1));
    }

    @Benchmark
    public DsmResult simulate() {
        return job.run(SimulationSettings.DEFAULT.withParallelism(new Parallelism(threads)));
    }
}
