import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import mpi.MPI;

/**
 * Small programs of different kinds that send no messages, to compare the time of computation under "netsim run" with
 * the real one. None is among the kernels that the cost table is fitted to. It prints each one's seconds for a round.
 *
 * <p>Arguments: the least seconds for which to warm each up and to time it, and the programs (default all).
 */
public final class Computations {
    private static double sink;

    private Computations() {}

    private static Map<String, Supplier<Runnable>> programs() {
        Map<String, Supplier<Runnable>> programs = new LinkedHashMap<>();
        programs.put("jacobi-1MB", () -> jacobi(256));
        programs.put("jacobi-8MB", () -> jacobi(724));
        programs.put("jacobi-128MB", () -> jacobi(2896));
        programs.put("gradient-1MB", () -> conjugateGradient(100));
        programs.put("gradient-100MB", () -> conjugateGradient(1000));
        programs.put("triad-96MB", () -> triad(4_000_000));
        programs.put("elimination", () -> elimination(200));
        programs.put("fourier", () -> fourier(4096));
        programs.put("mandelbrot", () -> () -> mandelbrot(100));
        programs.put("integral", () -> () -> integral(200_000));
        programs.put("edit-distance", () -> editDistance(600));
        programs.put("life", () -> life(256));
        programs.put("sieve", () -> sieve(500_000));
        return programs;
    }

    public static void main(String[] launcherArguments) {
        String[] arguments = MPI.Init(launcherArguments);
        double seconds = Double.parseDouble(arguments[0]);
        programs().forEach((name, program) -> {
            if (arguments.length == 1 || Arrays.asList(arguments).contains(name)) {
                Runnable round = program.get();
                time(round, seconds);
                System.out.printf(Locale.ROOT, "round of %s %.9f%n", name, time(round, seconds));
            }
        });
        MPI.Finalize();
    }

    private static double time(Runnable round, double seconds) {
        long start = System.nanoTime();
        int rounds = 0;
        do {
            round.run();
            rounds++;
        } while (System.nanoTime() - start < seconds * 1e9);
        return (System.nanoTime() - start) / 1e9 / rounds;
    }

    private static double[][] randomMatrix(int side) {
        Random random = new Random(side);
        double[][] matrix = new double[side][];
        Arrays.setAll(matrix, row -> random.doubles(side).toArray());
        return matrix;
    }

    private static Runnable jacobi(int side) {
        double[][] one = randomMatrix(side);
        double[][] two = randomMatrix(side);
        return () -> {
            average(one, two);
            average(two, one);
        };
    }

    private static void average(double[][] from, double[][] to) {
        for (int i = 1; i < from.length - 1; i++) {
            for (int j = 1; j < from.length - 1; j++) {
                to[i][j] = 0.25 * (from[i - 1][j] + from[i + 1][j] + from[i][j - 1] + from[i][j + 1]);
            }
        }
    }

    /** Four steps, on the Laplacian of a grid in compressed rows. */
    private static Runnable conjugateGradient(int side) {
        int size = side * side;
        int[] starts = new int[size + 1];
        int[] columns = new int[5 * size];
        double[] values = new double[5 * size];
        for (int row = 0, entry = 0; row < size; starts[++row] = entry) {
            for (int column : new int[] {row - side, row - 1, row, row + 1, row + side}) {
                if (column >= 0 && column < size) {
                    columns[entry] = column;
                    values[entry++] = column == row ? 4 : -1;
                }
            }
        }
        double[] x = new double[size];
        double[] r = new double[size];
        double[] p = new double[size];
        double[] q = new double[size];
        return () -> {
            Arrays.fill(r, 1);
            Arrays.fill(p, 1);
            double norm = size;
            for (int step = 0; step < 4; step++) {
                multiply(starts, columns, values, p, q);
                double length = norm / dot(p, q);
                combine(x, x, length, p);
                combine(r, r, -length, q);
                double before = norm;
                norm = dot(r, r);
                combine(p, r, norm / before, p);
            }
        };
    }

    private static void multiply(int[] starts, int[] columns, double[] values, double[] by, double[] product) {
        for (int row = 0; row < product.length; row++) {
            double sum = 0;
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                sum += values[entry] * by[columns[entry]];
            }
            product[row] = sum;
        }
    }

    private static double dot(double[] one, double[] two) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * two[i];
        }
        return sum;
    }

    private static void combine(double[] to, double[] one, double factor, double[] two) {
        for (int i = 0; i < to.length; i++) {
            to[i] = one[i] + factor * two[i];
        }
    }

    private static Runnable triad(int length) {
        double[][] arrays = new double[3][length];
        return () -> combine(arrays[0], arrays[1], 3, arrays[2]);
    }

    private static Runnable elimination(int side) {
        double[][] original = randomMatrix(side);
        double[][] matrix = new double[side][side];
        return () -> {
            for (int row = 0; row < side; row++) {
                System.arraycopy(original[row], 0, matrix[row], 0, side);
                matrix[row][row] += side;
            }
            for (int pivot = 0; pivot < side; pivot++) {
                eliminate(matrix, pivot);
            }
        };
    }

    private static void eliminate(double[][] matrix, int pivot) {
        double[] top = matrix[pivot];
        for (int i = pivot + 1; i < matrix.length; i++) {
            double[] row = matrix[i];
            double factor = row[pivot] / top[pivot];
            for (int j = pivot; j < row.length; j++) {
                row[j] -= factor * top[j];
            }
        }
    }

    private static Runnable fourier(int length) {
        double[] signal = new Random(1).doubles(length).toArray();
        double[] cos = new double[length / 2];
        double[] sin = new double[length / 2];
        Arrays.setAll(cos, i -> Math.cos(2 * Math.PI * i / length));
        Arrays.setAll(sin, i -> -Math.sin(2 * Math.PI * i / length));
        double[] re = new double[length];
        double[] im = new double[length];
        return () -> {
            System.arraycopy(signal, 0, re, 0, length);
            Arrays.fill(im, 0);
            for (int half = length / 2; half > 0; half /= 2) {
                butterflies(re, im, cos, sin, half);
            }
        };
    }

    private static void butterflies(double[] re, double[] im, double[] cos, double[] sin, int half) {
        int step = cos.length / half;
        for (int start = 0; start < re.length; start += 2 * half) {
            for (int k = 0; k < half; k++) {
                int low = start + k;
                int high = low + half;
                double x = re[low] - re[high];
                double y = im[low] - im[high];
                re[low] += re[high];
                im[low] += im[high];
                re[high] = x * cos[k * step] - y * sin[k * step];
                im[high] = x * sin[k * step] + y * cos[k * step];
            }
        }
    }

    private static void mandelbrot(int side) {
        for (int point = 0; point < side * side; point++) {
            sink += escape(3.0 * (point % side) / side - 2, 3.0 * (point / side) / side - 1.5);
        }
    }

    private static int escape(double re, double im) {
        double x = 0;
        double y = 0;
        int count = 0;
        while (count < 500 && x * x + y * y < 4) {
            double next = x * x - y * y + re;
            y = 2 * x * y + im;
            x = next;
            count++;
        }
        return count;
    }

    private static void integral(int steps) {
        double width = 1.0 / steps;
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double x = (i + 0.5) * width;
            sum += 4 / (1 + x * x);
        }
        sink += sum;
    }

    private static Runnable editDistance(int length) {
        int[] one = new Random(1).ints(length, 0, 4).toArray();
        int[] two = new Random(2).ints(length, 0, 4).toArray();
        int[][] rows = new int[2][length + 1];
        return () -> {
            Arrays.setAll(rows[0], j -> j);
            for (int i = 0; i < length; i++) {
                nextRow(rows[i % 2], rows[1 - i % 2], one[i], two);
            }
        };
    }

    private static void nextRow(int[] above, int[] row, int letter, int[] word) {
        row[0] = above[0] + 1;
        for (int j = 1; j < row.length; j++) {
            int change = above[j - 1] + (letter == word[j - 1] ? 0 : 1);
            row[j] = Math.min(change, Math.min(above[j], row[j - 1]) + 1);
        }
    }

    private static Runnable life(int side) {
        int[] board = new Random(1).ints(side * side, 0, 2).toArray();
        int[] next = new int[board.length];
        return () -> generation(board, next, side);
    }

    private static void generation(int[] board, int[] next, int side) {
        for (int i = side + 1; i < board.length - side - 1; i++) {
            int above = board[i - side - 1] + board[i - side] + board[i - side + 1];
            int below = board[i + side - 1] + board[i + side] + board[i + side + 1];
            next[i] = (8 >> ((above + below + board[i - 1] + board[i + 1]) | board[i])) & 1;
        }
    }

    private static Runnable sieve(int limit) {
        boolean[] composite = new boolean[limit];
        return () -> {
            Arrays.fill(composite, false);
            for (int factor = 2; factor * factor < limit; factor++) {
                if (!composite[factor]) {
                    strike(composite, factor);
                }
            }
        };
    }

    private static void strike(boolean[] composite, int factor) {
        for (int multiple = factor * factor; multiple < composite.length; multiple += factor) {
            composite[multiple] = true;
        }
    }
}
