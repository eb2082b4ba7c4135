package netsim.calibration.node;

import static netsim.platform.NodeSettings.CACHE_GROUPS;
import static netsim.platform.NodeSettings.CACHE_PER_CORE;
import static netsim.platform.NodeSettings.CORES;
import static netsim.platform.NodeSettings.MISS_COST;
import static netsim.units.Sizes.KIB;
import static netsim.units.Sizes.MIB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import netsim.calibration.fit.Provenance;
import netsim.measurement.Measurement;
import netsim.measurement.RankLayout;
import netsim.measurement.Sample;
import netsim.measurement.TableSource;
import netsim.platform.Settings;
import org.junit.jupiter.api.Test;

/** A byte takes 10 ps in a core's own 512 KiB, 50 ps in the last level, and 90 ps in memory. */
class CacheCalibrationTest {
    private static final Settings EIGHT_CORES = Settings.EMPTY.with(CORES, 8L);

    private final List<String> warnings = new ArrayList<>();

    private static double missed(double capacity, double workingSet) {
        return Math.max(0, 1 - Math.pow(capacity / workingSet, 2));
    }

    private static DoubleUnaryOperator machine(long lastLevel) {
        return set -> 10 + 40 * missed(512 * KIB, set) + 40 * missed((double) lastLevel, set);
    }

    private static Measurement probe(int ranksOnNode, DoubleUnaryOperator perByte) {
        return probe(ranksOnNode, 128 * MIB, perByte);
    }

    private static Measurement probe(int ranksOnNode, long largest, DoubleUnaryOperator perByte) {
        List<Sample> samples = new ArrayList<>();
        for (long bytes = 128 * KIB; bytes <= largest; bytes *= 2) {
            samples.add(Sample.of(bytes, bytes * perByte.applyAsDouble(2.0 * bytes), 0));
        }
        return Measurement.of("cache", RankLayout.of(1, ranksOnNode), new TableSource(Path.of("c.txt"), 1), samples);
    }

    private Settings calibrate(Settings known, Measurement... tables) {
        return CacheCalibration.run(known, List.of(tables), warnings);
    }

    @Test
    void findsTheLastKneeThoughANearerOneIsAsSteep() {
        for (long size : new long[] {8 * MIB, 12 * MIB, 20 * MIB, 32 * MIB, 96 * MIB}) {
            Settings found = calibrate(Settings.EMPTY.with(CORES, 1L), probe(1, machine(size)));

            assertThat(found.get(CACHE_PER_CORE)).isCloseTo(size, withinPercentage(5));
            assertThat(found.get(MISS_COST)).isCloseTo(40, withinPercentage(5));
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void noiseAndADisturbedSizeHardlyMoveIt() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            long size = (8 + random.nextInt(40)) * MIB;
            double disturbed = (double) (256 * KIB << random.nextInt(5));
            Settings found = calibrate(
                    Settings.EMPTY.with(CORES, 1L),
                    probe(
                            1,
                            set -> machine(size).applyAsDouble(set)
                                    * (1 + 0.05 * random.nextDouble())
                                    * (set == disturbed ? 3 : 1)));

            assertThat(found.get(CACHE_PER_CORE)).isCloseTo(size, withinPercentage(25));
            assertThat(found.get(MISS_COST)).isCloseTo(40, withinPercentage(25));
        }
    }

    @Test
    void aDisturbedLargestSizeIsNoKnee() {
        DoubleUnaryOperator perByte = set -> machine(8 * MIB).applyAsDouble(set) * (set == 256.0 * MIB ? 7 : 1);

        assertThat(calibrate(Settings.EMPTY.with(CORES, 1L), probe(1, perByte)).get(CACHE_PER_CORE))
                .isBetween(4 * MIB, 16 * MIB);
    }

    @Test
    void aLoneRankHasTheCacheOfItsWholeGroup() {
        Settings found = calibrate(EIGHT_CORES.with(CACHE_GROUPS, 2L), probe(1, machine(32 * MIB)));

        assertThat(found.get(CACHE_PER_CORE)).isCloseTo(8 * MIB, withinPercentage(5));
    }

    @Test
    void aFullNodeGivesTheSizeAndALoneRankTheCost() {
        Measurement crowd = probe(8, set -> 50 + 400 * missed(4 * MIB, set));

        Settings found = calibrate(EIGHT_CORES, crowd, probe(1, machine(16 * MIB)));

        assertThat(found.get(CACHE_PER_CORE)).isCloseTo(4 * MIB, withinPercentage(5));
        assertThat(found.get(MISS_COST)).isCloseTo(40, withinPercentage(5));
        assertThat(calibrate(EIGHT_CORES, crowd).has(MISS_COST)).isFalse();
    }

    @Test
    void theReportedSizeStaysUnlessABusyNodeGotLess() {
        Settings reported = EIGHT_CORES.with(CACHE_PER_CORE, 40 * MIB);

        assertThat(calibrate(reported, probe(8, machine(24 * MIB))).get(CACHE_PER_CORE))
                .isEqualTo(40 * MIB);
        // One rank saw only its core's own cache, so its knee says nothing of memory either.
        assertThat(calibrate(reported, probe(1, machine(1024 * MIB)))).isSameAs(reported);
        assertThat(warnings).isEmpty();

        assertThat(calibrate(reported, probe(8, machine(8 * MIB))).get(CACHE_PER_CORE))
                .isCloseTo(8 * MIB, withinPercentage(5));
        assertThat(warnings).singleElement().asString().contains("Linux reports 40960 KiB");
    }

    @Test
    void aNearerCacheDoesNotReplaceALastLevelThatHeldEveryCopy() {
        Settings reported = EIGHT_CORES.with(CACHE_GROUPS, 8L).with(CACHE_PER_CORE, 32 * MIB);

        assertThat(calibrate(reported, probe(8, 16 * MIB, machine(32 * MIB)))).isSameAs(reported);
        assertThat(warnings).singleElement().asString().contains("the profile has Linux's");

        Settings virtual = EIGHT_CORES.with(CACHE_PER_CORE, 8 * MIB);
        assertThat(calibrate(virtual, probe(8, 16 * MIB, set -> 50 + 400 * missed(2 * MIB, set)))
                        .get(CACHE_PER_CORE))
                .isCloseTo(2 * MIB, withinPercentage(5));
    }

    /** 128 cores with 2 MiB each, and a last level of 384 MiB. */
    @Test
    void aLoneRankThatNeverReachedMemoryGivesNothing() {
        Settings hidden = Settings.EMPTY.with(CORES, 128L);
        Settings reported = hidden.with(CACHE_PER_CORE, 3 * MIB);
        Measurement lone = probe(1, set -> 10 + 40 * missed(2 * MIB, set));

        assertThat(calibrate(reported, lone)).isSameAs(reported);
        assertThat(warnings).isEmpty();
        assertThat(calibrate(hidden, lone)).isSameAs(hidden);
        assertThat(warnings).singleElement().asString().contains("only a core's own cache");
    }

    @Test
    void copiesThatASmallHeapCutShortGiveNothing() {
        assertThat(calibrate(EIGHT_CORES, probe(8, 4 * MIB, machine(16 * MIB)))).isSameAs(EIGHT_CORES);
        assertThat(warnings).singleElement().asString().contains("larger heap");
    }

    @Test
    void interruptedLongCopiesAreNoLargerCache() {
        DoubleUnaryOperator interrupted = set -> (50 + 40 * missed(MIB, set)) * (set > 32 * MIB ? 2 : 1);
        Settings reported = Settings.EMPTY.with(CORES, 2L).with(CACHE_PER_CORE, MIB);
        Settings hidden = Settings.EMPTY.with(CORES, 2L);

        assertThat(calibrate(reported, probe(2, interrupted))).isSameAs(reported);
        assertThat(calibrate(hidden, probe(4, interrupted))).isSameAs(hidden);
        assertThat(calibrate(hidden, probe(4, interrupted), probe(1, machine(16 * MIB)))
                        .get(CACHE_PER_CORE))
                .isCloseTo(8 * MIB, withinPercentage(5));

        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).contains("the profile has Linux's");
        assertThat(warnings.get(1)).contains("more ranks than a node has cores");
    }

    @Test
    void givenValuesStay() {
        Settings given = Settings.EMPTY
                .with(CORES, 1L)
                .with(CACHE_PER_CORE, MIB, Provenance.GIVEN)
                .with(MISS_COST, 7.0, Provenance.GIVEN);

        assertThat(calibrate(given, probe(1, machine(32 * MIB)))).isSameAs(given);
    }

    @Test
    void saysWhyItCannotUseTheProbe() {
        assertThat(calibrate(EIGHT_CORES)).isSameAs(EIGHT_CORES);
        assertThat(calibrate(EIGHT_CORES, probe(1, set -> 50))).isSameAs(EIGHT_CORES);
        assertThat(calibrate(Settings.EMPTY, probe(1, machine(8 * MIB)))).isSameAs(Settings.EMPTY);

        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).contains("hardly slow down");
        assertThat(warnings.get(1)).contains("cores are unknown");
    }
}
