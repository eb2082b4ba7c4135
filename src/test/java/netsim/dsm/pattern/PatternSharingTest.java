package netsim.dsm.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import netsim.dsm.RandomAccesses;
import netsim.dsm.program.AccessScript;
import netsim.dsm.program.DsmProgram;
import netsim.dsm.program.Instruction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads the patterns' instructions, without a machine. */
class PatternSharingTest {
    private static final long NO_LOCK = -1;

    /** Who used each address between two barriers. */
    private static final class Uses {
        private record Place(int barriersPassed, long address) {}

        private record Use(int rank, boolean stores, long lock) {
            boolean racesWith(Use other) {
                return rank != other.rank && (stores || other.stores) && (lock == NO_LOCK || lock != other.lock);
            }
        }

        private final Map<Place, Set<Use>> byPlace = new HashMap<>();
        final Set<Integer> barrierCounts = new HashSet<>();
        final Set<Integer> storingRanks = new HashSet<>();
        final Set<Long> loaded = new HashSet<>();
        final Set<Long> stored = new HashSet<>();

        Uses(DsmProgram program) {
            for (int rank = 0; rank < program.ranks(); rank++) {
                read(new AccessScript(program, rank, 64), rank);
            }
        }

        long races() {
            return byPlace.values().stream()
                    .filter(uses -> uses.stream().anyMatch(use -> uses.stream().anyMatch(use::racesWith)))
                    .count();
        }

        private void read(AccessScript script, int rank) {
            int barriers = 0;
            long lock = NO_LOCK;
            while (script.next()) {
                switch (script.instruction()) {
                    case BARRIER -> barriers++;
                    case LOCK -> lock = script.number();
                    case UNLOCK -> lock = NO_LOCK;
                    case LOAD, STORE ->
                        add(
                                new Place(barriers, script.number()),
                                new Use(rank, script.instruction() == Instruction.STORE, lock));
                    case COMPUTE, FLOPS -> {}
                }
            }
            barrierCounts.add(barriers);
        }

        private void add(Place place, Use use) {
            if (byPlace.computeIfAbsent(place, unused -> new HashSet<>()).add(use)) {
                (use.stores ? stored : loaded).add(place.address);
                if (use.stores) {
                    storingRanks.add(use.rank);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "FFT, 4, 2",
        "FFT, 256, 3",
        "FFT, 1024, 13",
        "FFT, 256, 16",
        "LU, 16, 1",
        "LU, 48, 6",
        "LU, 48, 7",
        "LU, 48, 9",
        "LU, 64, 10",
        "RADIX, 3, 3",
        "RADIX, 101, 6",
        "RADIX, 999, 9",
        "TOMCATV, 3, 3",
        "TOMCATV, 11, 4",
        "TOMCATV, 13, 13",
        "WATER, 216, 5",
        "WATER, 216, 27"
    })
    void ranksShareTheWorkWithoutARaceAndMeetAtEveryBarrier(DsmPattern pattern, long size, int ranks) {
        Uses uses = new Uses(pattern.program(ranks, size, null, /* seed= */ size));

        assertThat(uses.races()).isZero();
        assertThat(uses.barrierCounts).hasSize(1);
        assertThat(uses.storingRanks).hasSize(ranks);
        assertThat(uses.loaded).as("loads outside the arrays").allMatch(uses.stored::contains);
    }

    @Test
    void theCheckFindsTheRacesOfRandomAccesses() {
        assertThat(new Uses(new RandomAccesses(3, 100, 1)).races()).isPositive();
    }

    @Test
    void atThePapersSizesTheAccessesAreThoseOfTheAlgorithms() {
        long points = 1 << 16;
        // Of a row's 256 indices, 16 read the same backwards and stay. A swap has 8 accesses, and a butterfly 10.
        long rowFft = (256 - 16) / 2 * 8 + 8 * 128 * 10;
        assertThat(accesses(DsmPattern.FFT))
                .isEqualTo(3 * 2 * points + 32 * 2 * 256 + 3 * 4 * points + 2 * 256 * rowFft + 6 * points);

        long keys = 1 << 18;
        // Each rank clears its counts, 31 sums go up the tree, and a rank reads the root and a subtree for each set
        // bit.
        long perDigit = 32 + 31 * 3 + (32 + 32 * 5 / 2) * 3;
        assertThat(accesses(DsmPattern.RADIX)).isEqualTo(2 * keys + 2 * ((3 + 4) * keys + 1024 * perDigit));

        long perPoint = (18 + 4) + 7 + 10;
        assertThat(accesses(DsmPattern.TOMCATV)).isEqualTo(7 * 512 * 520 + 4 * (510 * 510 * perPoint + 32 * 3));

        long perMolecule = 2 * 2 * 72 + 216 * 9 + 32 * 2 * 9;
        assertThat(accesses(DsmPattern.WATER)).isEqualTo(4096 * 72 + 3 * (4096 * perMolecule + 32 * 2 * 2));
    }

    private static long accesses(DsmPattern pattern) {
        DsmProgram program = pattern.program(DsmPattern.USUAL_RANKS, null, null, /* seed= */ 1);
        long count = 0;
        for (int rank = 0; rank < program.ranks(); rank++) {
            for (AccessScript script = new AccessScript(program, rank, 64); script.next(); ) {
                count += script.instruction() == Instruction.LOAD || script.instruction() == Instruction.STORE ? 1 : 0;
            }
        }
        return count;
    }
}
