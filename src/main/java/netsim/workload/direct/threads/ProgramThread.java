package netsim.workload.direct.threads;

import org.jspecify.annotations.Nullable;

/**
 * What a program makes or extends in place of a {@link Thread}. Started by a simulated thread it is one too, and the
 * host starts it at its first turn. Started by any other thread it is an ordinary one.
 */
public class ProgramThread extends Thread {
    /** Null unless it was started on simulated time. */
    @Nullable
    Strand strand;

    public ProgramThread() {
        this(null, null, nextName());
    }

    public ProgramThread(@Nullable Runnable task) {
        this(null, task, nextName());
    }

    public ProgramThread(@Nullable ThreadGroup group, @Nullable Runnable task) {
        this(group, task, nextName());
    }

    public ProgramThread(String name) {
        this(null, null, name);
    }

    public ProgramThread(@Nullable ThreadGroup group, String name) {
        this(group, null, name);
    }

    public ProgramThread(@Nullable Runnable task, String name) {
        this(null, task, name);
    }

    public ProgramThread(@Nullable ThreadGroup group, @Nullable Runnable task, String name) {
        this(group, task, name, 0);
    }

    public ProgramThread(@Nullable ThreadGroup group, @Nullable Runnable task, String name, long stackBytes) {
        this(group, task, name, stackBytes, true);
    }

    public ProgramThread(
            @Nullable ThreadGroup group, @Nullable Runnable task, String name, long stackBytes, boolean inherits) {
        super(group, task, name, stackBytes, inherits);
        setDaemon(ThreadHooks.isDaemon(currentThread()));
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // The turn may pass here, and the monitor must not.
    public void start() {
        Strand parent = Strand.current();
        if (strand != null) {
            throw new IllegalThreadStateException();
        } else if (parent == null) {
            super.start();
        } else {
            parent.spawn(this);
        }
    }

    @Override
    public void run() {
        if (!ThreadHooks.runsAsThread(this)) {
            super.run();
        }
    }

    @Override
    public void interrupt() {
        if (strand == null || strand.scheduler.isInRealTime() || strand.isOnHost() || equals(currentThread())) {
            super.interrupt();
        } else {
            strand.interrupted = true;
        }
    }

    @Override
    public boolean isInterrupted() {
        return (strand != null && strand.interrupted && !strand.scheduler.isInRealTime()) || super.isInterrupted();
    }

    @Override
    public State getState() {
        return strand == null || strand.scheduler.isInRealTime() ? super.getState() : strand.state();
    }

    /** A daemon cannot keep netsim's own process alive. But real-time threads would inherit that, and be cut off. */
    final void startOnHost() {
        setDaemon(strand == null || !strand.scheduler.isInRealTime());
        super.start();
    }

    public final State stateOnHost() {
        return super.getState();
    }

    final boolean isWaitingInMonitor() {
        return strand != null
                && !strand.scheduler.isInRealTime()
                && !strand.handoff.isThreadsTurn()
                && super.getState() == State.WAITING;
    }

    final void interruptOnHost() {
        super.interrupt();
    }

    private static String nextName() {
        return "Thread-" + ThreadHooks.nextNumber("Thread");
    }
}
