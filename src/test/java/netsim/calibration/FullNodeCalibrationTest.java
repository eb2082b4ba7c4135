package netsim.calibration;

import static netsim.calibration.SimulatedLogs.MODERN;
import static netsim.calibration.SimulatedLogs.TWO_NODES;
import static netsim.calibration.SimulatedLogs.assertNear;
import static netsim.calibration.SimulatedLogs.calibrate;
import static netsim.calibration.SimulatedLogs.measure;
import static netsim.calibration.SimulatedLogs.medianError;
import static netsim.calibration.SimulatedLogs.osu;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import netsim.measurement.Measurement;
import netsim.measurement.RankLayout;
import netsim.measurement.Sample;
import netsim.platform.CollectiveRules;
import netsim.platform.Hardware;
import netsim.platform.Platform;
import netsim.platform.Processor;
import netsim.platform.Settings;
import netsim.platform.Undetermined;
import netsim.simulation.BenchmarkRunner;
import netsim.simulation.SimulationSettings;
import netsim.simulation.estimate.Estimate;
import netsim.units.Sizes;
import netsim.workload.benchmark.BenchmarkParameter;
import netsim.workload.benchmark.catalogue.Benchmarks;
import org.junit.jupiter.api.Test;

/** What tables of many ranks add to a calibration. */
class FullNodeCalibrationTest {
    private static final Platform FULL_NODES = MODERN.set(
            "shared-memory.latency=100ns",
            "shared-memory.send-cost=100ns",
            "shared-memory.recv-cost=100ns",
            "shared-memory.bandwidth=10GB/s");
    private static final Settings KNOWN_LIBRARY = Settings.EMPTY.with(CollectiveRules.LIBRARY, "mpich");

    @Test
    void sendrecvOnFullNodesShowsTheNetwork() {
        Platform truth = MODERN.set(
                "hardware.wire-bandwidth=2GB/s", "shared-memory.latency=100ns", "shared-memory.bandwidth=10GB/s");
        Calibration calibration = calibrate(
                List.of(
                        measure(truth, "imb_pingpong", RankLayout.of(1, 2), "1B..1MiB"),
                        measure(truth, "imb_sendrecv", RankLayout.of(2, 4), "1B..1MiB")),
                Settings.EMPTY);

        // The prior is five times as fast.
        assertNear(calibration.platform(), truth, Hardware.WIRE_BANDWIDTH, 5);
        assertThat(calibration.warnings()).noneMatch(warning -> warning.contains("crosses a network"));
    }

    @Test
    void collectivesAloneAreEnoughAndShowTheirLibrary() {
        Platform truth = MODERN.set("collectives.library=open-mpi", "processor.reduction-cost=0.1ns/B");
        List<Measurement> tables = Stream.of("osu_allreduce", "osu_alltoall", "osu_bcast")
                .map(name -> measure(truth, name, RankLayout.of(16, 1), "4B..64KiB"))
                .toList();

        Calibration guessed = calibrate(tables, Settings.EMPTY);
        Calibration told = calibrate(tables, Settings.EMPTY.with(CollectiveRules.LIBRARY, "open-mpi"));

        assertThat(guessed.platform().get(CollectiveRules.LIBRARY)).startsWith("open-mpi");
        assertThat(guessed.warnings())
                .anyMatch(warning -> warning.contains("is a guess") && warning.contains("--library"));
        assertThat(told.warnings()).isEmpty();
        assertThat(told.platform().rows(CollectiveRules.RULES)).isEmpty();
        assertThat(medianError(told.platform(), measure(truth, "osu_allreduce", RankLayout.of(8, 1), "4B..64KiB")))
                .isLessThan(10);
    }

    @Test
    void whatTheModelCannotExplainIsAResidualThatScalesWithTheJob() {
        List<Measurement> tables = new ArrayList<>(osu(MODERN));
        Measurement simulated = measure(MODERN, "osu_bcast", RankLayout.of(4, 1), "256KiB..1MiB");
        tables.add(simulated.withSamples(simulated.samples().stream()
                .map(row -> Sample.of(row.bytes(), 3 * row.time(), 0))
                .toList()));

        Platform found = calibrate(tables, Settings.EMPTY.with(CollectiveRules.LIBRARY, "mpich"))
                .platform();

        Estimate larger = BenchmarkRunner.simulate(
                        found,
                        Benchmarks.settings("osu_bcast")
                                .with(BenchmarkParameter.NODES, 7)
                                .withBytes(Sizes.MIB),
                        SimulationSettings.DEFAULT)
                .estimate();
        assertThat(larger.withoutResidual())
                .isCloseTo(
                        measure(MODERN, "osu_bcast", RankLayout.of(7, 1), "1MiB")
                                .samples()
                                .get(0)
                                .time(),
                        withinPercentage(5));
        assertThat(larger.time() / larger.withoutResidual()).isCloseTo(3, withinPercentage(5));
    }

    @Test
    void moreMeasurementsDetermineTheAdaptersLimitsAndSharedMemory() {
        Platform truth = MODERN.set(
                "hardware.message-rate=10M/s",
                "hardware.two-way-bandwidth=18GB/s",
                "shared-memory.latency=150ns",
                "shared-memory.bandwidth=8GB/s",
                "node.cores=16",
                "node.miss-cost=0.05ns/B",
                "node.cache-per-core=1MiB",
                "node.sockets=2",
                "node.domain-bandwidth=10GB/s",
                "processor.reduction-cost=0.4ns/B");
        List<Measurement> tables = new ArrayList<>(osu(truth));
        tables.add(measure(truth, "osu_bibw", TWO_NODES, "1B,64KiB..1MiB"));
        tables.add(measure(truth, "osu_mbw_mr", RankLayout.of(2, 4), "1B..64B"));
        tables.add(measure(truth, "osu_latency", RankLayout.of(1, 2), "1B..1MiB"));
        tables.add(measure(truth, "multi-pair", RankLayout.of(1, 16), "16KiB..4MiB"));
        tables.add(measure(truth, "reduce-local", RankLayout.of(1, 1), "64KiB..1MiB"));

        Platform found = calibrate(tables, Settings.EMPTY).platform();

        assertNear(found, truth, Hardware.MESSAGE_RATE, 3);
        assertNear(found, truth, Hardware.TWO_WAY_BANDWIDTH, 3);
        assertThat(medianError(found, measure(truth, "osu_latency", RankLayout.of(1, 2), "3B..1MiB")))
                .isLessThan(3);
        assertThat(medianError(found, measure(truth, "multi-pair", RankLayout.of(1, 12), "1MiB..4MiB")))
                .isLessThan(10);
        assertNear(found, truth, Processor.REDUCTION_COST, 10);
        assertThat(found.rows(Undetermined.LIST))
                .extracting(row -> row.get(Undetermined.PARAMETER))
                .doesNotContain("hardware.message-rate", "hardware.two-way-bandwidth", "shared-memory.bandwidth");
    }

    @Test
    void anAllToAllAtTwiceOnePairsRateShowsASecondAdapter() {
        Platform truth = FULL_NODES.set("hardware.adapters=2");

        Platform found = calibrate(
                        List.of(
                                measure(truth, "imb_pingpong", TWO_NODES, "1B..4MiB"),
                                measure(truth, "imb_alltoall", RankLayout.of(2, 8), "1B..1MiB")),
                        KNOWN_LIBRARY)
                .platform();

        assertThat(found.get(Hardware.ADAPTERS)).isEqualTo(2);
        assertNear(found, truth, Hardware.WIRE_BANDWIDTH, 10);
    }

    @Test
    void aRingThatOneRankLeavesSetsNoLimitOnTheAdapter() {
        Platform truth = FULL_NODES.set("software.send-cost=600ns", "software.recv-cost=400ns");

        Platform found = calibrate(
                        List.of(
                                measure(truth, "imb_pingpong", TWO_NODES, "1B..1KiB"),
                                measure(truth, "imb_sendrecv", RankLayout.of(1, 8), "1B..1KiB"),
                                measure(truth, "imb_sendrecv", RankLayout.of(2, 8), "1B..1KiB")),
                        KNOWN_LIBRARY)
                .platform();

        // The ring passes a million messages a second, and a limit of that would be just as good a fit.
        assertThat(found.get(Hardware.MESSAGE_RATE)).isGreaterThan(4e6);
    }
}
