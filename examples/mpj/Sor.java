import java.util.Locale;
import mpi.Cartcomm;
import mpi.Datatype;
import mpi.MPI;
import mpi.Request;
import mpi.ShiftParms;

/**
 * Red-black successive over-relaxation of Laplace's equation, on a square grid cut into one block for each rank.
 * Each half-sweep has the three phases of Tsai's SOR: send the borders to the four neighbours, update the middle while
 * those messages travel, and update the borders.
 *
 * <p>The grid starts as a sine wave. Sweeps keep its shape and only scale its red and its black cells, by factors that
 * are easily worked out, so each rank can check its block.
 *
 * <p>Arguments: the grid's side (default 256), the number of timed sweeps (default 50), and of sweeps before them
 * that let the JVM warm up (default 0). A fourth gives sweeps of a tiny grid before all these (default 0), since the
 * JVM compiles the library's code only after tens of thousands of messages.
 */
public final class Sor {
    private static final double OMEGA = 1.5;
    private static final double TOLERANCE = 1e-9;
    private static final int TINY_ROWS = 8;
    private static final int UP = 0;
    private static final int DOWN = 1;
    private static final int LEFT = 2;
    private static final int RIGHT = 3;

    private final int side;

    /** The block's first row and column in the whole grid, counted from 1, and its size. */
    private final int top;

    private final int left;
    private final int rows;
    private final int columns;

    /** The block, row by row, inside a frame of its neighbours' cells or of the fixed boundary. */
    private final double[] cells;

    private final int width;

    private Sor(int side, int[] parts, int[] place) {
        this.side = side;
        top = 1 + side * place[0] / parts[0];
        left = 1 + side * place[1] / parts[1];
        rows = 1 + side * (place[0] + 1) / parts[0] - top;
        columns = 1 + side * (place[1] + 1) / parts[1] - left;
        width = columns + 2;
        cells = new double[(rows + 2) * width];
        double[] down = wave(1, top, rows);
        double[] across = wave(2, left, columns);
        for (int row = 1; row <= rows; row++) {
            for (int column = 1; column <= columns; column++) {
                cells[row * width + column] = down[row] * across[column];
            }
        }
    }

    public static void main(String[] launcherArguments) {
        String[] arguments = MPI.Init(launcherArguments);
        int side = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 256;
        int sweeps = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 50;
        int warmUp = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 0;
        int tinySweeps = arguments.length > 3 ? Integer.parseInt(arguments[3]) : 0;
        int ranks = MPI.COMM_WORLD.Size();
        int[] parts = shape(ranks);
        if (side < parts[0]) {
            throw new IllegalArgumentException(ranks + " ranks need a side of at least " + parts[0]);
        }
        Cartcomm grid = MPI.COMM_WORLD.Create_cart(parts, new boolean[2], false);
        Sor block = new Sor(side, parts, grid.Coords(grid.Rank()));

        if (tinySweeps > 0) {
            new Sor(TINY_ROWS * parts[0], parts, grid.Coords(grid.Rank())).solve(grid, tinySweeps);
        }
        block.solve(grid, warmUp);
        grid.Barrier();
        long start = System.nanoTime();
        block.solve(grid, sweeps);
        grid.Barrier();
        double seconds = (System.nanoTime() - start) / 1e9;

        double[] error = new double[1];
        grid.Reduce(new double[] {block.error(warmUp + sweeps)}, 0, error, 0, 1, MPI.DOUBLE, MPI.SUM, 0);
        if (grid.Rank() == 0) {
            if (!(error[0] < TOLERANCE)) {
                throw new IllegalStateException("the result is wrong by " + error[0]);
            }
            System.out.printf(
                    Locale.ROOT,
                    "SOR: %d sweeps of %d x %d on %d ranks in %.6f s%n",
                    sweeps,
                    side,
                    side,
                    ranks,
                    seconds);
            System.out.println("SOR: correct");
        }
        MPI.Finalize();
    }

    /** The squarest grid of ranks. MPJ Express's Dims_create gets some counts, such as 10, wrong. */
    private static int[] shape(int ranks) {
        int across = (int) Math.sqrt(ranks);
        while (ranks % across != 0) {
            across--;
        }
        return new int[] {ranks / across, across};
    }

    /** A sine with so many half-waves across the grid, at the places 1 to count of a block. */
    private double[] wave(int halfWaves, int first, int count) {
        double[] values = new double[count + 1];
        for (int i = 1; i <= count; i++) {
            values[i] = Math.sin(halfWaves * Math.PI * (first + i - 1) / (side + 1));
        }
        return values;
    }

    private void solve(Cartcomm grid, int sweeps) {
        ShiftParms vertical = grid.Shift(0, 1);
        ShiftParms horizontal = grid.Shift(1, 1);
        int[] neighbour = {vertical.rank_source, vertical.rank_dest, horizontal.rank_source, horizontal.rank_dest};
        int[] border = {width + 1, rows * width + 1, width + 1, width + columns};
        int[] frame = {1, (rows + 1) * width + 1, width, width + columns + 1};
        Datatype row = Datatype.Contiguous(columns, MPI.DOUBLE);
        Datatype column = Datatype.Vector(rows, 1, width, MPI.DOUBLE);
        row.Commit();
        column.Commit();
        Request[] requests = new Request[2 * neighbour.length];
        for (int half = 0; half < 2 * sweeps; half++) {
            for (int way : new int[] {UP, DOWN, LEFT, RIGHT}) {
                if (neighbour[way] >= 0) {
                    Datatype edge = way < LEFT ? row : column;
                    requests[2 * way] = grid.Irecv(cells, frame[way], 1, edge, neighbour[way], 0);
                    requests[2 * way + 1] = grid.Isend(cells, border[way], 1, edge, neighbour[way], 0);
                }
            }
            relax(2, rows - 1, 2, columns - 1, half % 2);
            Request.Waitall(requests);
            relaxBorders(half % 2);
        }
    }

    private void relaxBorders(int colour) {
        relax(1, 1, 1, columns, colour);
        relax(Math.max(2, rows), rows, 1, columns, colour);
        relax(2, rows - 1, 1, 1, colour);
        relax(2, rows - 1, Math.max(2, columns), columns, colour);
    }

    /** Updates the cells of one colour, which depend only on cells of the other. */
    private void relax(int firstRow, int lastRow, int firstColumn, int lastColumn, int colour) {
        double[] u = cells;
        int below = width;
        for (int row = firstRow; row <= lastRow; row++) {
            int first = row * below + firstColumn + ((top + row + left + firstColumn + colour) & 1);
            int end = row * below + lastColumn + 1;
            for (int i = first; i < end; i += 2) {
                u[i] = OMEGA / 4 * (u[i - below] + u[i + below] + u[i - 1] + u[i + 1]) + (1 - OMEGA) * u[i];
            }
        }
    }

    /** The block's largest difference from the exact result. */
    private double error(int sweeps) {
        double meanOfNeighbours = (Math.cos(Math.PI / (side + 1)) + Math.cos(2 * Math.PI / (side + 1))) / 2;
        double[] scale = {1, 1};
        for (int half = 0; half < 2 * sweeps; half++) {
            int colour = half % 2;
            scale[colour] = OMEGA * meanOfNeighbours * scale[1 - colour] + (1 - OMEGA) * scale[colour];
        }
        double[] down = wave(1, top, rows);
        double[] across = wave(2, left, columns);
        double worst = 0;
        for (int row = 1; row <= rows; row++) {
            for (int column = 1; column <= columns; column++) {
                double exact = scale[(top + row + left + column) & 1] * down[row] * across[column];
                worst = Math.max(worst, Math.abs(cells[row * width + column] - exact));
            }
        }
        return worst;
    }
}
