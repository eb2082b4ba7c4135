package netsim.endpoint.path;

import static netsim.testing.Platforms.ideal;
import static netsim.units.Times.MICROSECOND;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import netsim.endpoint.Outcome;
import netsim.platform.Platform;
import netsim.simulation.Simulation;
import netsim.simulation.SimulationSettings;
import netsim.testing.RandomPlatforms;
import netsim.testing.Script;
import netsim.topology.Placement;
import org.junit.jupiter.api.Test;

class CriticalPathTest {
    private static Outcome run(Platform platform, Script script, int ranksPerNode, Detail detail) {
        Placement placement = Placement.block(script.ranks(), ranksPerNode);
        return Simulation.run(platform, placement, script, SimulationSettings.DEFAULT.withDetail(detail))
                .outcome();
    }

    @Test
    void aWaitThatEndsAtTheProgramsOwnDeadlineCountsAsASleepDoes() {
        Script script =
                new Script(2).then(0, op -> op.awaitAny(300 * MICROSECOND)).message(0, 1, 1000);

        CriticalPath path = run(ideal(), script, 1, Detail.FULL).criticalPath().orElseThrow();

        assertThat(path.picos(Cause.COMPUTE)).isEqualTo(300 * MICROSECOND);
        assertThat(path.picos(Cause.ENDPOINT)).isZero();
    }

    @Test
    void eachStageOfOnePacketIsChargedToItsCause() {
        Platform platform = ideal(
                "software.send-cost=20us",
                "software.recv-cost=50us",
                "software.packet-copy-cost=3us",
                "hardware.dma-bandwidth=500MB/s");
        Script script =
                new Script(3).then(0, op -> op.compute(100 * MICROSECOND)).message(0, 2, 1000);

        CriticalPath path = run(platform, script, 1, Detail.FULL).criticalPath().orElseThrow();

        assertThat(path.picos(Cause.COMPUTE)).isEqualTo(100 * MICROSECOND);
        assertThat(path.picos(Cause.SOFTWARE)).isEqualTo((20 + 50) * MICROSECOND);
        assertThat(path.picos(Cause.COPY)).isEqualTo(2 * 3 * MICROSECOND);
        assertThat(path.picos(Cause.DMA)).isEqualTo(2 * 2 * MICROSECOND);
        assertThat(path.picos(Cause.WIRE)).isEqualTo((1 + 1) * MICROSECOND);
        assertThat(path.hops())
                .containsExactly(new CriticalPath.Hop(0, 2, 1000, 120 * MICROSECOND, (120 + 3 + 6) * MICROSECOND));
    }

    @Test
    void theBottleneckIsTheSlowestStageOrTheCrowdedSink() {
        Script one = new Script(2).message(0, 1, 1_000_000);
        Script three =
                new Script(4).message(1, 0, 1_000_000).message(2, 0, 1_000_000).message(3, 0, 1_000_000);

        assertThat(bottleneck(ideal(), one)).isEqualTo(Cause.WIRE);
        assertThat(bottleneck(ideal("hardware.dma-bandwidth=500MB/s"), one)).isEqualTo(Cause.DMA);
        assertThat(bottleneck(ideal("software.system-buffer=1MB", "software.packet-copy-cost=2us"), one))
                .isEqualTo(Cause.COPY);
        assertThat(bottleneck(ideal(), three)).isEqualTo(Cause.ENDPOINT);
        assertThat(bottleneck(ideal("hardware.arbitration=last-sender"), three)).isEqualTo(Cause.ENDPOINT);
    }

    @Test
    void aSendThatTheRankWaitedForIsAMessageOnThePath() {
        Platform acknowledged = ideal("software.size-ranges.0.from=0", "software.size-ranges.0.ack-delay=5us");

        CriticalPath path = run(acknowledged, new Script(2).message(0, 1, 1000), 1, Detail.FULL)
                .criticalPath()
                .orElseThrow();

        assertThat(path.hops()).containsExactly(new CriticalPath.Hop(0, 1, 1000, 0, (1 + 1 + 5) * MICROSECOND));
    }

    private static Cause bottleneck(Platform platform, Script script) {
        return run(platform, script, 1, Detail.CAUSES)
                .criticalPath()
                .orElseThrow()
                .bottleneck();
    }

    @Test
    void theCausesAddUpToTheTimeAndAskingForThemChangesNothing() {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            Platform platform = RandomPlatforms.draw(random);
            Script script = new Script(6);
            for (int step = 0; step < 20; step++) {
                int from = random.nextInt(6);
                long pause = (long) RandomPlatforms.between(random, 1e3, 1e9);
                script.then(random.nextInt(6), op -> op.compute(pause));
                script.message(from, random.nextInt(6), (long) RandomPlatforms.between(random, 1, 1e6));
            }
            int ranksPerNode = 1 + random.nextInt(3);

            Outcome outcome = run(platform, script, ranksPerNode, Detail.FULL);

            CriticalPath path = outcome.criticalPath().orElseThrow();
            assertThat(Arrays.stream(Cause.values()).mapToLong(path::picos).sum())
                    .isEqualTo(outcome.time());
            assertThat(run(platform, script, ranksPerNode, Detail.TOTALS).time())
                    .isEqualTo(outcome.time());
            assertThat(outcome.rankTimes()).allMatch(times -> times.waiting() >= 0);
        }
    }
}
