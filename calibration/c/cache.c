/* All ranks copy ever larger buffers at once. Where a byte starts to take longer, a rank's share of the cache ends. */
#include "probe.h"

#include <string.h>

/* A library may send a copy of more than a piece past the cache. */
enum { PIECE = 64 << 10, MOST_BYTES = 128 << 20, BYTES_IN_A_CROWD = 16 << 20 };

/* Others that share the cache push lines out as time passes, so copies back to back would find more of it than a
 * program does. The pause after a timing is that of a nanosecond's work on each double of both buffers. */
enum { BYTES_PER_NANO = 4 };

static double time_copies(struct trial trial) {
    double start = now_nanos();
    for (int round = 0; round < trial.rounds; round++) {
        for (int done = 0; done < trial.bytes; done += PIECE) {
            int left = trial.bytes - done;
            memcpy((char *)incoming + done, (char *)outgoing + done, (size_t)(left < PIECE ? left : PIECE));
        }
    }
    double nanos = now_nanos() - start;
    compute((double)trial.bytes / BYTES_PER_NANO);
    return nanos;
}

/* New buffers for each size would take the time in which the cache should settle. */
static void reserve(const struct probe *probe) { reserve_buffers((size_t)probe->largest); }

int main(int argc, char **argv) {
    probe_start(&argc, &argv);
    /* More ranks have less cache each. */
    int share = last < 2 ? MOST_BYTES : 2 * MOST_BYTES / (last + 1);
    struct probe probe = {.name = "cache",
                          .span = BRIEF,
                          .needs = ONE_RANK,
                          .smallest = 2 * PIECE,
                          .largest = share < BYTES_IN_A_CROWD ? BYTES_IN_A_CROWD : share,
                          .every_size = 1,
                          .prepare = reserve,
                          .time = time_copies};
    return probe_run(argc, argv, &probe, 1);
}
