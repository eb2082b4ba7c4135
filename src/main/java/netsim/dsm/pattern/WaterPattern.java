package netsim.dsm.pattern;

import java.util.Comparator;
import java.util.stream.IntStream;
import netsim.dsm.program.AccessScript;
import netsim.dsm.program.DsmProgram;

/**
 * Water-spatial of SPLASH-2. Molecules sit on a cubic lattice, eight to a cell of a periodic box, and each rank owns a
 * compact group of cells. A step predicts their motion, reads the atoms' positions in the 27 cells around each,
 * corrects the motion, and adds to the energies under a lock. No molecule leaves its cell.
 */
final class WaterPattern implements DsmProgram {
    static final int PER_CELL = 8;

    private static final long serialVersionUID = 1L;

    /** Three atoms in three dimensions. */
    private static final int COORDINATES = 9;

    /** The positions, six derivatives, and the forces. */
    private static final int DOUBLES = 8 * COORDINATES;

    private static final int FORCES = DOUBLES - COORDINATES;
    private static final int CELLS_AROUND = 27;

    /** The square of the cut-off, which is a cell's side, in steps of the lattice. */
    private static final int REACH_SQUARED = 4;

    private static final long POTENTIAL_ENERGY = Regions.shared(1);

    /** An odd address, so that its lock is kept by another node than the other's. */
    private static final long KINETIC_ENERGY = Regions.shared(2) + 1;

    private final String name;
    private final int ranks;
    private final int side;
    private final int steps;

    /** The cells in the order of a Z curve, which is their order in memory; and each cell's place in that. */
    private final int[] cellAt;

    private final int[] placeOf;

    /** {@code side} counts cells. */
    WaterPattern(String name, int ranks, int side, int steps) {
        this.name = name;
        this.ranks = ranks;
        this.side = side;
        this.steps = steps;
        cellAt = IntStream.range(0, side * side * side)
                .boxed()
                .sorted(Comparator.comparingLong(cell -> alongZCurve(cell, side)))
                .mapToInt(cell -> cell)
                .toArray();
        placeOf = new int[cellAt.length];
        for (int place = 0; place < cellAt.length; place++) {
            placeOf[cellAt[place]] = place;
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int ranks() {
        return ranks;
    }

    @Override
    public void write(int rank, AccessScript out) {
        Portion cells = Portion.of(cellAt.length, rank, ranks);
        int first = cells.first() * PER_CELL;
        int molecules = cells.count() * PER_CELL;
        Regions.fill(out, at(first, 0), molecules * DOUBLES);
        out.barrier();
        out.each(steps, step -> {
            out.each(molecules, index -> integrate(out, first + index, /* flops= */ 600));
            out.barrier();
            out.each(molecules, index -> addForces(out, first + index));
            out.updateLocked(POTENTIAL_ENERGY);
            out.barrier();
            out.each(molecules, index -> integrate(out, first + index, /* flops= */ 150));
            out.updateLocked(KINETIC_ENERGY);
            out.barrier();
        });
    }

    private static void integrate(AccessScript out, int molecule, long flops) {
        for (int field = 0; field < DOUBLES; field++) {
            out.update(at(molecule, field));
        }
        out.flops(flops);
    }

    private void addForces(AccessScript out, int molecule) {
        loadPositions(out, molecule);
        out.each(CELLS_AROUND * PER_CELL, candidate -> {
            int cell = cellAt[molecule / PER_CELL];
            int otherCell = 0;
            int distanceSquared = 0;
            for (int axis = 0, stride = 1, around = candidate / PER_CELL;
                    axis < 3;
                    axis++, stride *= side, around /= 3) {
                int offset = around % 3 - 1;
                otherCell += Math.floorMod(cell / stride + offset, side) * stride;
                int distance = 2 * offset + (candidate >> axis & 1) - (molecule >> axis & 1);
                distanceSquared += distance * distance;
            }
            if (distanceSquared > 0) {
                interact(
                        out,
                        molecule,
                        placeOf[otherCell] * PER_CELL + candidate % PER_CELL,
                        distanceSquared <= REACH_SQUARED);
            }
        });
    }

    private static void interact(AccessScript out, int molecule, int other, boolean inReach) {
        loadPositions(out, other);
        out.flops(inReach ? 250 : 70);
        for (int field = FORCES; inReach && field < DOUBLES; field++) {
            out.update(at(molecule, field));
        }
    }

    private static void loadPositions(AccessScript out, int molecule) {
        for (int field = 0; field < COORDINATES; field++) {
            out.load(at(molecule, field));
        }
    }

    private static long at(int molecule, int field) {
        return Regions.shared(0) + ((long) molecule * DOUBLES + field) * Regions.DOUBLE;
    }

    /** Interleaves the bits of the cell's three coordinates. */
    private static long alongZCurve(int cell, int side) {
        int[] coordinates = {cell % side, cell / side % side, cell / side / side};
        long position = 0;
        for (int bit = 0; bit < Long.SIZE - 1; bit++) {
            position |= (long) (coordinates[bit % 3] >> (bit / 3) & 1) << bit;
        }
        return position;
    }
}
