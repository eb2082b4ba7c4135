package netsim.endpoint.rank;

import java.util.function.LongSupplier;
import netsim.endpoint.node.Core;
import org.jspecify.annotations.Nullable;

/** A computation that a rank gets part by part, since the program that it stands for is still running on the host. */
final class ComputationInParts {
    private final Core core;

    /** What remains after the latest part, and after the next; null if nothing does. */
    private @Nullable LongSupplier rest;

    private @Nullable LongSupplier nextRest;

    /** Whether the core already has the parts that are still to come. */
    private boolean computedAhead;

    ComputationInParts(Core core) {
        this.core = core;
    }

    boolean isUnderWay() {
        return rest != null;
    }

    /** Says what will remain after the next part. */
    void announce(@Nullable LongSupplier remainder) {
        nextRest = remainder;
    }

    void compute(long part) {
        if (computedAhead) {
            computedAhead = nextRest != null;
        } else {
            core.compute(part);
            rest = nextRest;
        }
    }

    void computeToEnd() {
        if (rest != null) {
            core.stayOutsideLibrary(rest.getAsLong());
            rest = null;
            computedAhead = true;
        }
    }

    long nextAttention(long time) {
        return rest == null ? core.nextAttention(time) : Math.max(time, core.clock() + rest.getAsLong());
    }
}
