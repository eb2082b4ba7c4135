package netsim.dsm.node;

import netsim.dsm.node.ProtocolMessage.Kind;
import netsim.dsm.program.AccessScript;
import netsim.dsm.program.DsmProgram;
import netsim.dsm.program.Instruction;
import netsim.engine.Event;
import netsim.units.Times;
import org.jspecify.annotations.Nullable;

/**
 * Carries out one rank's instructions, and stands still during a miss. It runs ahead of its node while no tag can
 * change, so that many hits cost one event and each still sees the tags of its own moment.
 */
final class InOrderProcessor extends Event {
    private final DsmNode node;
    private final DsmContext context;
    private final LocalMemory memory;
    private final RankAccount account;
    private final AccessScript script;
    private final double stretch;

    private long clock;

    /** Whether the script's current instruction is still to be finished. */
    private boolean unfinished;

    private long faultStart;
    private long stores;

    InOrderProcessor(DsmNode node, DsmContext context, DsmProgram program) {
        this.node = node;
        this.context = context;
        memory = node.memory;
        account = node.account;
        script = new AccessScript(program, node.rank, context.blockSize);
        stretch = context.speeds.computeStretch(node.id());
    }

    void run() {
        long horizon = Math.max(node.now() + 1, node.controller.quietUntil());
        while (unfinished || script.next()) {
            unfinished = true;
            Instruction instruction = script.instruction();
            long number = script.number();
            boolean goesOn;
            if (instruction == Instruction.LOAD || instruction == Instruction.STORE) {
                goesOn = clock < horizon
                        ? access(number >>> context.blockBits, instruction == Instruction.STORE)
                        : pause();
            } else if (instruction == Instruction.FLOPS || instruction == Instruction.COMPUTE) {
                goesOn = compute(instruction == Instruction.FLOPS ? number * context.flopTime : number);
            } else {
                goesOn = clock == node.now() ? synchronise(instruction, number) : pause();
            }
            if (!goesOn) {
                return;
            }
        }
    }

    boolean isStoring() {
        return script.instruction() == Instruction.STORE;
    }

    void retryAfterPageFault(long time) {
        account.add(Activity.PAGE_FAULT, time - faultStart);
        clock = time;
        pause();
    }

    /** The block has come, into memory and cache. */
    void finishAccess(LocalPage page, long block, Activity miss, long time) {
        memory.cache.touch(page.physical(block));
        showAccess(page, block, node.now());
        spend(miss, time - clock);
        spend(Activity.ACCESS, context.hitTime);
        unfinished = false;
        pause();
    }

    /** The lock is granted, or the barrier open. */
    void resume(Activity wait, long time) {
        spend(wait, time - clock);
        unfinished = false;
        pause();
    }

    /** Called when no event is left. */
    void close() {
        Times.checked(clock);
        if (unfinished) {
            account.leftWaitingFor(
                    switch (script.instruction()) {
                        case LOCK -> "lock " + script.number();
                        case BARRIER -> "barrier " + (account.count(Activity.BARRIER) + 1);
                        default -> "address 0x" + Long.toHexString(script.number());
                    });
        }
    }

    /** Takes one step of a load or store. Like the other steps, it tells whether the processor can go on. */
    private boolean access(long block, boolean storing) {
        LocalPage page = memory.find(block);
        if (page == null || !page.inTlb) {
            translate(page, block);
            return true;
        }
        if (page.tag(block) < (storing ? LocalPage.WRITABLE : LocalPage.READ_ONLY)) {
            return clock == node.now() ? askFor(page, block, storing) : pause();
        }
        showAccess(page, block, clock);
        if (!memory.cache.touch(page.physical(block))) {
            spend(Activity.LOCAL_MISS, context.memoryTime);
        }
        spend(Activity.ACCESS, context.hitTime);
        unfinished = false;
        return true;
    }

    private void translate(@Nullable LocalPage page, long block) {
        spend(Activity.TLB_MISS, context.tlbMissTime);
        memory.enterInTlb(page == null ? memory.allocate(block) : page);
        if (page == null) {
            faultStart = clock;
            clock += context.pageFaultTime;
        }
    }

    private boolean askFor(LocalPage page, long block, boolean storing) {
        if (page.home == LocalPage.UNKNOWN) {
            request(Kind.FIND_HOME, context.keeperOf(page.number), block);
            return false;
        }
        account.add(
                switch (page.tag(block)) {
                    case LocalPage.NEVER_HELD -> MissCause.COLD;
                    case LocalPage.INVALIDATED -> MissCause.COHERENCE;
                    default -> MissCause.UPGRADE;
                });
        request(storing ? Kind.WRITE : Kind.READ, page.home, block);
        return false;
    }

    private boolean compute(double picos) {
        spend(Activity.COMPUTATION, Times.round(picos * stretch));
        Times.checked(clock);
        unfinished = false;
        return true;
    }

    private boolean synchronise(Instruction instruction, long lock) {
        switch (instruction) {
            case LOCK -> request(Kind.ACQUIRE_LOCK, context.keeperOf(lock), lock);
            case UNLOCK -> {
                request(Kind.RELEASE_LOCK, context.keeperOf(lock), lock);
                unfinished = false;
            }
            default -> request(Kind.BARRIER_REACHED, node.rank, 0);
        }
        return !unfinished;
    }

    private void request(Kind kind, int receiver, long subject) {
        node.controller.request(context.messages.first(kind, receiver, node.rank, subject));
    }

    /** Lets the node catch up with the processor's clock. */
    private boolean pause() {
        node.schedule(this, clock);
        return false;
    }

    private void spend(Activity activity, long time) {
        account.add(activity, time);
        clock += time;
    }

    private void showAccess(LocalPage page, long block, long time) {
        if (context.observer != null) {
            long found = page.value(block);
            if (isStoring()) {
                page.setValue(block, ++stores * context.ranks + node.rank);
            }
            context.observer.accessed(node.rank, time, block, found, page.value(block));
        }
    }
}
