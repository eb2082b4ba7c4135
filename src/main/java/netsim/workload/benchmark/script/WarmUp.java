package netsim.workload.benchmark.script;

import netsim.platform.Hardware;
import netsim.platform.Platform;

/** How many untimed rounds a loop starts with. */
public record WarmUp(int rounds) {
    public static final WarmUp NONE = new WarmUp(0);

    /** The bucket refills meanwhile, so emptying it takes more than it holds. */
    private static final int BURSTS_SENT = 3;

    private static final int MOST_MESSAGES = 128;

    /** With fewer, the burst is under a hundredth of one message. */
    private static final double LEAST_MESSAGES = BURSTS_SENT / 100.0;

    /**
     * Enough rounds, each with at least one such message, for a shaped link to spend the burst that it starts with.
     * None if the link is not shaped.
     */
    public static WarmUp toSpendBurst(Platform platform, long bytes) {
        double messages = (double) BURSTS_SENT
                * platform.get(Hardware.LINK_BURST)
                / Math.max(1, bytes + platform.get(Hardware.PACKET_HEADER));
        return messages < LEAST_MESSAGES ? NONE : new WarmUp((int) Math.ceil(Math.min(messages, MOST_MESSAGES)));
    }

    /** As many messages or a few more, in rounds of a window each. */
    public WarmUp inWindowsOf(int messages) {
        return new WarmUp((rounds + messages - 1) / messages);
    }
}
