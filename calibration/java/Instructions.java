import java.util.function.Supplier;

/** Times small kernels of Java code, from which calibration works out the cost table of direct execution. */
public final class Instructions extends Probe {
    /** About what a kernel's data takes. The kernels have one size, so that they stay in cache. */
    private static final int BYTES = 16 << 10;

    private static final int EARLY_ROUNDS = 2000;

    private final Runnable kernel;
    private final boolean allocates;

    private Instructions(String name, Runnable kernel, boolean allocates) {
        super("instructions-" + name, Span.BRIEF);
        this.allocates = allocates;
        this.kernel = kernel;
    }

    public static void main(String[] args) {
        Kernels kernels = new Kernels();
        Harness.run(
                args,
                probe("matrix", kernels::matrix),
                probe("smooth", kernels::smooth),
                probe("rotate", kernels::rotate),
                probe("forces", kernels::forces),
                probe("chain", kernels::chain),
                probe("sparse", kernels::sparse),
                probe("histogram", kernels::histogram),
                probe("hash", kernels::hash),
                probe("search", kernels::search),
                probe("merge", kernels::merge),
                probe("divide", kernels::divide),
                probe("recurse", kernels::recurse),
                allocating("allocate", kernels::allocate),
                probe("functions", kernels::functions),
                allocating("collections", kernels::collections),
                probe("sort", kernels::sort),
                probe("copy", kernels::copy),
                allocating("serialize", kernels::serialize));
    }

    private static Supplier<Probe> probe(String name, Runnable kernel) {
        return () -> new Instructions(name, kernel, false);
    }

    private static Supplier<Probe> allocating(String name, Runnable kernel) {
        return () -> {
            // Collections between the timings leave the harness too few rounds to get the kernel compiled.
            for (int round = 0; round < EARLY_ROUNDS; round++) {
                kernel.run();
            }
            return new Instructions(name, kernel, true);
        };
    }

    @Override
    String objection() {
        return "";
    }

    @Override
    int smallest() {
        return BYTES;
    }

    @Override
    int largest() {
        return BYTES;
    }

    @Override
    long time(int bytes, int rounds, long delayNanos) {
        if (rank > 0) {
            return 0;
        }
        if (allocates) {
            // The kernel then reuses memory. A page's first use can cost thirty times as much as the objects on it.
            System.gc();
        }
        long start = System.nanoTime();
        for (int round = 0; round < rounds; round++) {
            kernel.run();
        }
        return System.nanoTime() - start;
    }
}
