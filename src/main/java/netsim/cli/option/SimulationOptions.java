package netsim.cli.option;

import netsim.simulation.SimulationSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to simulate. */
public final class SimulationOptions {
    @Option(names = "--exact", description = "Simulate each packet separately instead of in groups (trains). Slower.")
    private boolean exact;

    @Option(
            names = "--every-message",
            description =
                    "Take no short cuts: simulate every node and every step of a benchmark, in short trains. Slower.")
    private boolean everyMessage;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random choices (default: 1).")
    private long seed = SimulationSettings.DEFAULT.seed();

    @Mixin
    private ParallelOptions parallel;

    public SimulationSettings options() {
        return SimulationSettings.DEFAULT
                .withExact(exact)
                .withEveryMessage(everyMessage)
                .withSeed(seed)
                .withParallelism(parallel.parallelism());
    }
}
