package netsim.workload.benchmark.script;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import netsim.workload.Operation;
import netsim.workload.OperationStream;
import netsim.workload.Workload;

/** What the ranks in one role do, written in the order of the real program. Immutable, and shared by those ranks. */
public final class RankScript {
    public static final RankScript EMPTY = new RankScript(new Step[0]);

    /** Tags, for the timed messages and for the empty or short ones around them. */
    public static final int DATA = 0;

    public static final int SIGNAL = 1;

    /** The context and the handle of a benchmark's own messages. */
    public static final int WORLD = 0;

    public static final int PENDING = Operation.COLLECTIVE_HANDLE + 1;

    /** Sets an operation, and returns true; or returns false to leave it out. */
    public interface Action {
        boolean set(ScriptCursor at, Operation operation);
    }

    /** Moves the cursor on, and returns whether it set an operation. */
    interface Step {
        boolean take(ScriptCursor at, Operation operation);
    }

    private final Step[] steps;

    private RankScript(Step[] steps) {
        this.steps = steps;
    }

    /** A workload in which each rank follows the script of its role. */
    public static Workload workload(int ranks, IntFunction<RankScript> roles) {
        return new Workload() {
            @Override
            public int ranks() {
                return ranks;
            }

            @Override
            public OperationStream stream(int rank) {
                return new ScriptCursor(roles.apply(rank).steps, rank);
            }
        };
    }

    public RankScript then(RankScript next) {
        Step[] joined = Arrays.copyOf(steps, steps.length + next.steps.length);
        System.arraycopy(next.steps, 0, joined, steps.length, next.steps.length);
        return new RankScript(joined);
    }

    public RankScript once(Action action) {
        return each(1, action);
    }

    /** The action so many times, counted in {@link ScriptCursor#index}. */
    public RankScript each(int count, Action action) {
        if (count == 0) {
            return this;
        }
        return add((at, operation) -> {
            boolean set = action.set(at, operation);
            if (++at.index == count) {
                at.index = 0;
                at.step++;
            }
            return set;
        });
    }

    /** The body so many times, counted in {@link ScriptCursor#round}. The body must not itself repeat. */
    public RankScript repeat(int count, RankScript body) {
        int length = body.steps.length;
        if (count == 0) {
            return this;
        }
        return then(body).add((at, operation) -> {
            boolean done = ++at.round == count;
            at.round = done ? 0 : at.round;
            at.step += done ? 1 : -length;
            return false;
        });
    }

    /** The untimed rounds before a loop, if it has any. */
    public RankScript warmUp(WarmUp warmUp, RankScript round) {
        return warmUp(warmUp, round, EMPTY);
    }

    /** The same, with an ending that is left out if there is no round. */
    public RankScript warmUp(WarmUp warmUp, RankScript round, RankScript ending) {
        return warmUp.rounds() == 0 ? this : repeat(warmUp.rounds(), round).then(ending);
    }

    /** All the operations of another stream, such as a collective's. */
    public RankScript call(Function<ScriptCursor, OperationStream> start) {
        return add((at, operation) -> {
            OperationStream call = at.call == null ? start.apply(at) : at.call;
            boolean set = call.next(operation);
            at.call = set ? call : null;
            at.step += set ? 0 : 1;
            return set;
        });
    }

    public RankScript awaitAll() {
        return once((at, operation) -> operation.await(PENDING));
    }

    public RankScript startClock() {
        return once((at, operation) -> {
            at.started = operation.now();
            return false;
        });
    }

    /** The body, with its duration recorded in a slot that depends on the rank. */
    public RankScript timed(IntUnaryOperator slotOfRank, RankScript body) {
        return startClock()
                .then(body)
                .once((at, operation) ->
                        operation.record(slotOfRank.applyAsInt(at.rank), operation.now() - at.started));
    }

    /** The body, with its duration recorded. */
    public RankScript timed(int slot, RankScript body) {
        return timed(rank -> slot, body);
    }

    /** The body, with its duration added to the sum. A script that sums does not also use {@link #startClock}. */
    public RankScript adding(RankScript body) {
        Action flip = (at, operation) -> {
            at.started = operation.now() - at.started;
            return false;
        };
        return once(flip).then(body).once(flip);
    }

    public RankScript recordSum(int slot) {
        return once((at, operation) -> operation.record(slot, at.started));
    }

    private RankScript add(Step step) {
        return then(new RankScript(new Step[] {step}));
    }
}
