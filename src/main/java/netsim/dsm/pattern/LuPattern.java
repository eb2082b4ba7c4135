package netsim.dsm.pattern;

import java.util.function.BiConsumer;
import netsim.dsm.program.AccessScript;
import netsim.dsm.program.DsmProgram;

/**
 * The blocked LU factorisation of SPLASH-2, without pivoting. Tiles are dealt cyclically to a grid of ranks, and each
 * rank's lie together in memory. A step factors the diagonal tile, then its row and column, then updates the rest.
 * A grid that is wider than the matrix, as a prime number of ranks may give, would leave ranks without a tile; then the
 * tiles are dealt to all ranks in turn.
 *
 * @param tiles along one side of the matrix
 */
record LuPattern(String name, int ranks, int tiles, int gridRows) implements DsmProgram {
    static final int TILE = 16;

    /** On the most nearly square grid. */
    static LuPattern of(String name, int ranks, int tiles) {
        int gridRows = (int) Math.sqrt(ranks);
        while (ranks % gridRows != 0) {
            gridRows--;
        }
        return new LuPattern(name, ranks, tiles, gridRows);
    }

    @Override
    public void write(int rank, AccessScript out) {
        eachOwnTile(out, rank, 0, (row, column) -> Regions.fill(out, tile(row, column), TILE * TILE));
        out.barrier();
        out.each(tiles, step -> {
            long diagonal = tile(step, step);
            if (owner(step, step) == rank) {
                factor(out, diagonal);
            }
            out.barrier();
            for (int other = step + 1; other < tiles; other++) {
                if (owner(other, step) == rank) {
                    solveBelow(out, tile(other, step), diagonal);
                }
                if (owner(step, other) == rank) {
                    solveBeside(out, tile(step, other), diagonal);
                }
            }
            out.barrier();
            eachOwnTile(
                    out,
                    rank,
                    step + 1,
                    (row, column) -> subtractProduct(out, tile(row, column), tile(row, step), tile(step, column)));
        });
        out.barrier();
    }

    private void eachOwnTile(AccessScript out, int rank, int from, BiConsumer<Integer, Integer> action) {
        out.each(tiles - from, row -> {
            for (int column = from; column < tiles; column++) {
                if (owner(from + row, column) == rank) {
                    action.accept(from + row, column);
                }
            }
        });
    }

    private static void factor(AccessScript out, long diagonal) {
        out.each(TILE, k -> {
            for (int j = k + 1; j < TILE; j++) {
                out.load(at(diagonal, k, k));
                out.update(at(diagonal, k, j));
                out.flops(1);
                addMultiple(out, at(diagonal, k + 1, j), at(diagonal, k + 1, k), TILE - k - 1);
            }
        });
    }

    private static void solveBelow(AccessScript out, long tile, long diagonal) {
        out.each(
                TILE,
                k -> out.each(TILE - k - 1, after -> {
                    out.load(at(diagonal, k, k + 1 + after));
                    addMultiple(out, at(tile, 0, k + 1 + after), at(tile, 0, k), TILE);
                }));
    }

    private static void solveBeside(AccessScript out, long tile, long diagonal) {
        out.each(
                TILE,
                k -> out.each(TILE, j -> {
                    out.load(at(diagonal, k, k));
                    out.update(at(tile, k, j));
                    out.flops(1);
                    addMultiple(out, at(tile, k + 1, j), at(diagonal, k + 1, k), TILE - k - 1);
                }));
    }

    private static void subtractProduct(AccessScript out, long tile, long left, long above) {
        out.each(TILE * TILE, index -> {
            int k = index / TILE;
            int j = index % TILE;
            out.load(at(above, k, j));
            addMultiple(out, at(tile, 0, j), at(left, 0, k), TILE);
        });
    }

    private static void addMultiple(AccessScript out, long sum, long term, int length) {
        for (long offset = 0; offset < (long) length * Regions.DOUBLE; offset += Regions.DOUBLE) {
            out.load(term + offset);
            out.update(sum + offset);
        }
        out.flops(2L * length);
    }

    private int owner(int row, int column) {
        int gridColumns = ranks / gridRows;
        return gridColumns > tiles
                ? (row * tiles + column) % ranks
                : row % gridRows * gridColumns + column % gridColumns;
    }

    private long tile(int row, int column) {
        int gridColumns = ranks / gridRows;
        long index = gridColumns > tiles
                ? (row * tiles + column) / ranks
                : (long) (row / gridRows) * ((tiles - 1) / gridColumns + 1) + column / gridColumns;
        return Regions.ofRank(0, owner(row, column)) + index * TILE * TILE * Regions.DOUBLE;
    }

    /** A tile is stored by columns. */
    private static long at(long tile, int row, int column) {
        return tile + ((long) column * TILE + row) * Regions.DOUBLE;
    }
}
