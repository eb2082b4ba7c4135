package netsim.analysis.tuning;

import netsim.analysis.layout.JobLayout;
import netsim.platform.Platform;
import netsim.simulation.BenchmarkRunner;
import netsim.simulation.ExpectedCost;
import netsim.simulation.SimulationSettings;
import netsim.workload.benchmark.BenchmarkSettings;
import netsim.workload.benchmark.catalogue.Benchmarks;
import netsim.workload.collective.Collective;
import netsim.workload.collective.RankGroup;
import netsim.workload.collective.algorithm.Algorithm;
import netsim.workload.collective.library.AlgorithmSelector;

/** One size of one collective in one job, timed in the loop that people check a tuning with. */
record TuningCase(Collective collective, JobLayout layout, long bytes) {
    /** OSU's reduce-scatters count the whole vector as their size, and IMB's a block, as rules do. */
    BenchmarkSettings settings() {
        String suite = collective.reduces() && !collective.hasOneVector() ? "imb_" : "osu_";
        return layout.applyTo(Benchmarks.settings(suite + collective.label().replace('-', '_')))
                .withBytes(bytes);
    }

    TuningCase at(long size) {
        return new TuningCase(collective, layout, size);
    }

    CallTime time(Platform platform, SimulationSettings options) {
        BenchmarkSettings settings = settings();
        return CallTime.of(BenchmarkRunner.simulate(
                platform, settings, layout.place(platform, settings, options.seed()), options));
    }

    ExpectedCost cost(Platform platform, SimulationSettings options) {
        BenchmarkSettings settings = settings();
        return ExpectedCost.of(platform, settings, layout.place(platform, settings, options.seed()), options);
    }

    Algorithm algorithm(Platform platform, long seed) {
        BenchmarkSettings settings = settings();
        RankGroup world = RankGroup.world(settings.ranks(), 1, layout.place(platform, settings, seed)::nodeOf);
        return AlgorithmSelector.of(platform)
                .algorithm(world, settings.benchmark().collectiveCall(settings).orElseThrow())
                .orElseThrow();
    }
}
