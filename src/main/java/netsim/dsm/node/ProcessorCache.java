package netsim.dsm.node;

import java.util.Arrays;

/** Which of a node's physical blocks are in its set-associative cache. A set drops its least recently used. */
final class ProcessorCache {
    private static final int EMPTY = -1;

    private final int ways;
    private final int sets;

    /** Each set has its most recently used block first. */
    private final int[] lines;

    ProcessorCache(int blocks, int ways) {
        this.ways = ways;
        sets = blocks / ways;
        lines = new int[blocks];
        Arrays.fill(lines, EMPTY);
    }

    /** Makes the block the most recently used, and tells whether it was there. */
    boolean touch(int block) {
        int first = firstLine(block);
        return lines[first] == block || moveToFront(first, block);
    }

    private boolean moveToFront(int first, int block) {
        int carried = block;
        for (int line = first; line < first + ways; line++) {
            int found = lines[line];
            lines[line] = carried;
            if (found == block) {
                return true;
            }
            carried = found;
        }
        return false;
    }

    void remove(int block) {
        int first = firstLine(block);
        int last = first + ways - 1;
        for (int line = first; line <= last; line++) {
            if (lines[line] == block) {
                System.arraycopy(lines, line + 1, lines, line, last - line);
                lines[last] = EMPTY;
                return;
            }
        }
    }

    /** A division would be the slowest step of a hit, and the sets are mostly a power of two. */
    private int firstLine(int block) {
        return ((sets & (sets - 1)) == 0 ? block & (sets - 1) : block % sets) * ways;
    }
}
