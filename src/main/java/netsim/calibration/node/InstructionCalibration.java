package netsim.calibration.node;

import static netsim.platform.InstructionCosts.ALLOCATION;
import static netsim.platform.InstructionCosts.BRANCH;
import static netsim.platform.InstructionCosts.BULK;
import static netsim.platform.InstructionCosts.CALL;
import static netsim.platform.InstructionCosts.FLOAT;
import static netsim.platform.InstructionCosts.FLOAT_DIVIDE;
import static netsim.platform.InstructionCosts.FLOAT_LATENCY;
import static netsim.platform.InstructionCosts.INTEGER;
import static netsim.platform.InstructionCosts.INTEGER_DIVIDE;
import static netsim.platform.InstructionCosts.LIBRARY_CALL;
import static netsim.platform.InstructionCosts.MATH_FUNCTION;
import static netsim.platform.InstructionCosts.MEMORY;
import static netsim.platform.InstructionCosts.SERIALIZATION;
import static netsim.platform.InstructionCosts.SORT_STEP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import netsim.calibration.fit.Provenance;
import netsim.measurement.Measurement;
import netsim.measurement.Sample;
import netsim.platform.Parameter;
import netsim.platform.Settings;
import netsim.units.Numbers;
import netsim.units.Statistics;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Fits the cost table of direct execution to the times of the {@code instructions} probe's kernels. It works on
 * logarithms, so that costs stay positive and twice too slow counts as much as twice too fast.
 */
public final class InstructionCalibration {
    private static final String PREFIX = "instructions-";

    /** The columns of a kernel's counts: first the costs of one instruction, then those of a byte. */
    private static final List<Parameter<Long>> TIMES = List.of(
            INTEGER,
            FLOAT,
            MEMORY,
            BRANCH,
            INTEGER_DIVIDE,
            FLOAT_DIVIDE,
            CALL,
            ALLOCATION,
            MATH_FUNCTION,
            LIBRARY_CALL,
            SORT_STEP);

    private static final List<Parameter<Double>> PER_BYTE = List.of(BULK, SERIALIZATION);
    private static final int COLUMNS = TIMES.size() + PER_BYTE.size();

    /** The first columns are instructions of about one cycle, which every kernel mixes. */
    private static final int SIMPLE = 4;

    /** How strongly the simple costs are drawn together, so that none soaks up what the kernels cannot tell apart. */
    private static final double SIMILARITY = 0.3;

    /** A kernel of so many operations, each of which waits for the one before. Older probes lack it. */
    private static final String CHAIN = PREFIX + "chain";

    private static final int CHAIN_OPERATIONS = 32_768;

    private static final double DAMPING = 0.1;
    private static final int STEPS = 200;

    /** What one round of a kernel in calibration/java/Kernels.java executes. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Kernel(String name, int... counts) {}

    private static final List<Kernel> KERNELS = List.of(
            new Kernel("matrix", 14425, 27648, 57027, 15027, 0, 0, 0, 0, 0, 1, 0, 0, 0),
            new Kernel("smooth", 4090, 4088, 4091, 1025, 0, 0, 0, 0, 0, 1, 0, 0, 0),
            new Kernel("rotate", 2562, 4096, 3076, 515, 0, 0, 0, 0, 0, 1, 0, 0, 0),
            new Kernel("forces", 4161, 45056, 28866, 4227, 0, 8192, 0, 0, 0, 1, 0, 0, 0),
            new Kernel("sparse", 2049, 2048, 10242, 1027, 0, 0, 0, 0, 0, 1, 0, 0, 0),
            new Kernel("histogram", 4097, 0, 3075, 1027, 0, 0, 0, 0, 0, 1, 0, 0, 0),
            new Kernel("hash", 12290, 0, 1028, 1027, 0, 0, 0, 0, 0, 1, 0, 0, 0),
            new Kernel("search", 28632, 0, 13316, 22533, 0, 0, 0, 0, 0, 1, 0, 0, 0),
            new Kernel("merge", 4093, 0, 6142, 6141, 0, 0, 0, 0, 0, 1, 0, 0, 0),
            new Kernel("divide", 5122, 0, 1028, 1027, 1024, 0, 0, 0, 0, 1, 0, 0, 0),
            new Kernel("recurse", 4791, 0, 3, 3195, 0, 0, 3193, 0, 0, 1, 0, 0, 0),
            new Kernel("allocate", 2049, 0, 2050, 1027, 0, 0, 1025, 1025, 0, 1, 0, 4096, 0),
            new Kernel("functions", 65, 192, 769, 67, 0, 0, 0, 0, 256, 1, 0, 0, 0),
            new Kernel("collections", 2051, 0, 2052, 1027, 0, 0, 0, 1, 0, 3075, 0, 0, 0),
            new Kernel("sort", 1, 0, 4, 2, 0, 0, 0, 0, 0, 3, 491520, 131072, 0),
            new Kernel("copy", 1, 0, 3, 2, 0, 0, 0, 0, 0, 2, 0, 131072, 0),
            new Kernel("serialize", 1, 0, 6, 2, 0, 0, 1, 0, 0, 1, 0, 0, 4966));

    private InstructionCalibration() {}

    static boolean uses(Measurement table) {
        return table.benchmark().equals(CHAIN)
                || KERNELS.stream().anyMatch(kernel -> table.benchmark().equals(PREFIX + kernel.name()));
    }

    /** Adds the costs that are not given. Without any of the probe's tables it changes nothing. */
    public static Settings run(Settings given, List<Measurement> tables, List<String> warnings) {
        if (tables.stream().noneMatch(InstructionCalibration::uses)) {
            return given;
        }
        double[] times = new double[KERNELS.size()];
        for (int row = 0; row < times.length; row++) {
            String name = PREFIX + KERNELS.get(row).name();
            double[] samples = timesOf(name, tables);
            if (samples.length == 0) {
                warnings.add("the cost table was not calibrated, because " + name + " is missing; run the whole"
                        + " instructions probe");
                return given;
            }
            times[row] = Statistics.median(samples);
        }
        double[] costs = fit(times);
        Settings fitted = write(
                given, costs, "fitted, to kernels that it misses by a median of " + medianMiss(costs, times) + "%");
        double[] chains = timesOf(CHAIN, tables);
        if (chains.length == 0) {
            return fitted;
        }
        long latency = Math.round(rounded(Statistics.median(chains) / CHAIN_OPERATIONS));
        return setUnlessGiven(fitted, FLOAT_LATENCY, latency, Provenance.measured("by its kernel"));
    }

    private static double[] timesOf(String name, List<Measurement> tables) {
        return tables.stream()
                .filter(table -> table.benchmark().equals(name))
                .flatMap(table -> table.samples().stream())
                .mapToDouble(Sample::time)
                .toArray();
    }

    /** Damped Gauss-Newton steps on the logarithms of the costs, from the defaults. */
    private static double[] fit(double[] times) {
        List<Double> defaults = new ArrayList<>();
        TIMES.forEach(cost -> defaults.add((double) Objects.requireNonNull(cost.fallback())));
        PER_BYTE.forEach(cost -> defaults.add(Objects.requireNonNull(cost.fallback())));
        double[] costs = defaults.stream().mapToDouble(Double::doubleValue).toArray();
        for (int step = 0; step < STEPS; step++) {
            RealVector change = step(costs, times);
            double shrink = Math.max(1, change.getLInfNorm());
            Arrays.setAll(costs, column -> costs[column] * Math.exp(change.getEntry(column) / shrink));
        }
        return costs;
    }

    private static RealVector step(double[] costs, double[] times) {
        int rows = times.length + SIMPLE + COLUMNS;
        RealMatrix slopes = new Array2DRowRealMatrix(rows, COLUMNS);
        RealVector misses = new ArrayRealVector(rows);
        for (int row = 0; row < times.length; row++) {
            double predicted = predict(row, costs);
            misses.setEntry(row, Math.log(times[row] / predicted));
            for (int column = 0; column < COLUMNS; column++) {
                slopes.setEntry(row, column, KERNELS.get(row).counts()[column] * costs[column] / predicted);
            }
        }
        for (int one = 0; one < SIMPLE; one++) {
            for (int other = 0; other < SIMPLE; other++) {
                double weight = SIMILARITY * ((one == other ? 1 : 0) - 1.0 / SIMPLE);
                slopes.setEntry(times.length + one, other, weight);
                misses.addToEntry(times.length + one, -weight * Math.log(costs[other]));
            }
        }
        for (int column = 0; column < COLUMNS; column++) {
            slopes.setEntry(times.length + SIMPLE + column, column, DAMPING);
        }
        return new QRDecomposition(slopes).getSolver().solve(misses);
    }

    private static double predict(int row, double[] costs) {
        double time = 0;
        for (int column = 0; column < COLUMNS; column++) {
            time += KERNELS.get(row).counts()[column] * costs[column];
        }
        return time;
    }

    /** Of the kernels that have no cost to themselves, and so cannot be matched exactly. */
    private static long medianMiss(double[] costs, double[] times) {
        List<Double> misses = new ArrayList<>();
        for (int row = 0; row < times.length; row++) {
            if (Arrays.stream(KERNELS.get(row).counts()).skip(SIMPLE).allMatch(count -> count <= 1)) {
                misses.add(Math.abs(predict(row, costs) / times[row] - 1));
            }
        }
        return Math.round(100
                * Statistics.median(
                        misses.stream().mapToDouble(Double::doubleValue).toArray()));
    }

    private static Settings write(Settings given, double[] costs, String note) {
        Settings settings = given;
        int column = 0;
        for (Parameter<Long> cost : TIMES) {
            settings = setUnlessGiven(settings, cost, Math.round(rounded(costs[column++])), note);
        }
        for (Parameter<Double> cost : PER_BYTE) {
            settings = setUnlessGiven(settings, cost, rounded(costs[column++]), note);
        }
        return settings;
    }

    private static <T extends Comparable<T>> Settings setUnlessGiven(
            Settings settings, Parameter<T> cost, T value, String note) {
        T most = cost.most();
        T allowed = most != null && value.compareTo(most) > 0 ? most : value;
        return settings.has(cost) ? settings : settings.with(cost, allowed, note);
    }

    private static double rounded(double cost) {
        return Numbers.parse(Numbers.format(cost, 3));
    }
}
