import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import mpi.MPI;

/**
 * The code that {@link Instructions} times: different mixes of instructions, each the same on every call. Calibration
 * holds a count of each kernel's instructions, which a test keeps true to this file.
 */
final class Kernels {
    private static final int LENGTH = 1024;
    private static final int SIDE = 24;
    private static final int PARTICLES = 64;
    private static final int ROW_LENGTH = 8;
    private static final int CHAIN_TRIPS = 16 << 10;

    /** Too long for a branch predictor to learn, as real data is. */
    private static final int UNPREDICTABLE = 32 << 10;

    /** Not private, since classes for Java 8 would then reach its constructor through a second call. */
    static final class Particle implements Serializable {
        private static final long serialVersionUID = 1L;

        double x;
        double y;
        double z;
        double force;
    }

    private final Random random = new Random(1);
    private final double[] input = random.doubles(LENGTH).toArray();
    private final double[] output = new double[LENGTH];
    private final double[] other = random.doubles(LENGTH).toArray();
    private final int[] indices = random.ints(LENGTH, 0, LENGTH).toArray();
    private final int[] counts = new int[LENGTH];
    private final int[] sorted = random.ints(LENGTH, 0, LENGTH).sorted().toArray();
    private final int[] unsorted = random.ints(UNPREDICTABLE).toArray();
    private final int[] scratch = new int[UNPREDICTABLE];
    private final double[][] left = new double[SIDE][SIDE];
    private final double[][] right = new double[SIDE][SIDE];
    private final double[][] product = new double[SIDE][SIDE];
    private final Particle[] particles = new Particle[PARTICLES];
    private Object[] made = new Object[LENGTH];
    private final Map<Integer, Integer> map = new HashMap<>();

    /** Takes results, so that the compiler cannot drop the work. */
    long sink;

    Kernels() {
        for (int i = 0; i < PARTICLES; i++) {
            particles[i] = new Particle();
            particles[i].x = input[i];
            particles[i].y = input[i + PARTICLES];
            particles[i].z = input[i + 2 * PARTICLES];
        }
        for (int i = 0; i < LENGTH; i++) {
            map.put(i, indices[i]);
        }
    }

    void matrix() {
        double[][] a = left;
        double[][] b = right;
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length; j++) {
                double sum = 0;
                for (int k = 0; k < a.length; k++) {
                    sum += a[i][k] * b[k][j];
                }
                product[i][j] = sum;
            }
        }
    }

    void smooth() {
        double[] from = input;
        double[] to = output;
        for (int i = 1; i < from.length - 1; i++) {
            to[i] = 0.25 * (from[i - 1] + from[i + 1]) + 0.5 * from[i];
        }
    }

    /** Complex numbers, as in a Fourier transform. */
    void rotate() {
        double[] from = input;
        double[] by = other;
        double[] to = output;
        for (int i = 0; i < from.length - 1; i += 2) {
            double re = from[i];
            double im = from[i + 1];
            double cos = by[i];
            double sin = by[i + 1];
            to[i] = re * cos - im * sin + re;
            to[i + 1] = re * sin + im * cos + im;
        }
    }

    void forces() {
        for (Particle one : particles) {
            double force = 0;
            for (Particle two : particles) {
                double dx = one.x - two.x;
                double dy = one.y - two.y;
                double dz = one.z - two.z;
                double squared = dx * dx + dy * dy + dz * dz + 0.01;
                force += dx / (squared * Math.sqrt(squared));
            }
            one.force = force;
        }
    }

    /** A filter in which each product and sum needs the result of the one before. */
    void chain() {
        double level = input[0];
        for (int i = 0; i < CHAIN_TRIPS; i++) {
            level = 0.999 * level + 0.5;
        }
        output[0] = level;
    }

    void sparse() {
        for (int entry = 0; entry < indices.length; entry++) {
            output[entry / ROW_LENGTH] += other[entry] * input[indices[entry]];
        }
    }

    void histogram() {
        int[] bins = counts;
        for (int index : indices) {
            bins[(index >> 2) & 0xFF]++;
        }
    }

    void hash() {
        long all = 0;
        for (int index : indices) {
            long bits = index * 0x9E3779B97F4A7C15L;
            bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
            bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
            all ^= bits ^ (bits >>> 31);
        }
        sink += all;
    }

    void search() {
        int[] table = sorted;
        for (int key : indices) {
            int low = 0;
            int high = table.length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (table[middle] < key) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            sink += low;
        }
    }

    void merge() {
        int[] one = sorted;
        int[] two = indices;
        int[] to = scratch;
        int i = 0;
        int j = 0;
        while (i < one.length && j < two.length) {
            to[i + j] = one[i] <= j ? one[i++] : two[j++];
        }
    }

    void divide() {
        long sum = 0;
        for (int index : indices) {
            sum += (1_000_003 + index) % (index + 7);
        }
        sink += sum;
    }

    void recurse() {
        sink += fibonacci(SIDE - 8);
    }

    void allocate() {
        Object[] batch = new Object[LENGTH];
        for (int i = 0; i < batch.length; i++) {
            Particle particle = new Particle();
            particle.x = i;
            batch[i] = particle;
        }
        made = batch;
    }

    void functions() {
        for (int i = 0; i < PARTICLES; i++) {
            output[i] = Math.sin(input[i]) + Math.exp(input[i]) + Math.log(other[i]) + Math.pow(input[i], other[i]);
        }
    }

    void collections() {
        List<Integer> list = new ArrayList<>();
        for (int index : indices) {
            list.add(map.get(index));
        }
        sink += list.size();
    }

    void sort() {
        System.arraycopy(unsorted, 0, scratch, 0, UNPREDICTABLE);
        Arrays.sort(scratch);
    }

    void copy() {
        System.arraycopy(unsorted, 0, scratch, 0, UNPREDICTABLE);
    }

    /** The message goes to the rank itself, which costs little beside writing and reading its objects. */
    void serialize() {
        int self = MPI.COMM_WORLD.Rank();
        MPI.COMM_WORLD.Sendrecv(particles, 0, PARTICLES, MPI.OBJECT, self, 0, made, 0, PARTICLES, MPI.OBJECT, self, 0);
    }

    private static int fibonacci(int n) {
        return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
    }
}
