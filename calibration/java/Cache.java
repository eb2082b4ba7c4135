/** All ranks copy ever larger buffers at once. Where a byte starts to take longer, a rank's share of the cache ends. */
public final class Cache extends Probe {
    /** A library may send a longer copy past the cache. */
    private static final int PIECE = 64 << 10;

    private static final int MOST_BYTES = 128 << 20;
    private static final int BYTES_IN_A_CROWD = 16 << 20;

    /**
     * Others that share the cache push lines out as time passes, so copies back to back would find more of it than a
     * program does. The pause after a timing is that of a nanosecond's work on each double of both buffers.
     */
    private static final int BYTES_PER_NANO = 4;

    private Cache() {
        super("cache", Span.BRIEF);
        // New buffers for each size would take the time in which the cache should settle.
        prepare(largest());
    }

    public static void main(String[] args) {
        Harness.run(args, Cache::new);
    }

    @Override
    String objection() {
        return "";
    }

    @Override
    int smallest() {
        return 2 * PIECE;
    }

    /** More ranks have less cache each, and may be threads that share one heap. */
    @Override
    int largest() {
        int ranks = last + 1;
        int wanted = Math.max(BYTES_IN_A_CROWD, 2 * MOST_BYTES / Math.max(2, ranks));
        return (int) Math.min(wanted, Runtime.getRuntime().maxMemory() / 5 / ranks);
    }

    @Override
    int largestBrief() {
        return MOST_BYTES;
    }

    @Override
    long time(int bytes, int rounds, long delayNanos) {
        long start = System.nanoTime();
        for (int round = 0; round < rounds; round++) {
            for (int done = 0; done < bytes; done += PIECE) {
                System.arraycopy(outgoing, done, incoming, done, Math.min(PIECE, bytes - done));
            }
        }
        long nanos = System.nanoTime() - start;
        compute(bytes / BYTES_PER_NANO);
        return nanos;
    }
}
