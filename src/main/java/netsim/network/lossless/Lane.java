package netsim.network.lossless;

import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import netsim.network.Train;

/**
 * The credits for one lane of the buffer at a link's far end, and the packets that wait to enter it. Each input of the
 * switch has its own queue here: a virtual output queue.
 */
final class Lane {
    /** The packets of one input, in the order in which they came. */
    private static final class InputQueue implements Comparable<InputQueue> {
        final int input;

        /** The lowest goes first: the round in which it has its turn, or when its first packet entered the network. */
        long rank;

        Train first;
        Train last;

        InputQueue(int input, Train packet) {
            this.input = input;
            first = packet;
            last = packet;
        }

        @Override
        public int compareTo(InputQueue other) {
            return rank != other.rank ? Long.compare(rank, other.rank) : Integer.compare(input, other.input);
        }
    }

    final int number;

    /** A packet may start while this is above zero, so it can fall below. */
    long room;

    /** Whether packets take their room as they join, so that they never wait for credits: the adaptive lane's rule. */
    final boolean reserves;

    private final boolean oldestFirst;
    private final PriorityQueue<InputQueue> turns = new PriorityQueue<>(1);
    private final Map<Integer, InputQueue> byInput = new HashMap<>();
    private long round;
    private int lastInput = -1;

    Lane(int number, long room, boolean reserves, boolean oldestFirst) {
        this.number = number;
        this.room = room;
        this.reserves = reserves;
        this.oldestFirst = oldestFirst;
    }

    boolean hasCredit() {
        return reserves || room > 0;
    }

    /** Whether a packet waits for nothing but the link. */
    boolean isReady() {
        return !turns.isEmpty() && hasCredit();
    }

    void add(int input, Train packet) {
        packet.behind = null;
        InputQueue queue = byInput.get(input);
        if (queue == null) {
            queue = new InputQueue(input, packet);
            byInput.put(input, queue);
            lineUp(queue);
        } else {
            queue.last.behind = packet;
            queue.last = packet;
        }
    }

    /** Notes that a packet found none waiting and went at once, which was its input's turn. */
    void passed(int input) {
        lastInput = input;
    }

    /** Takes the packet whose turn it is. */
    Train remove() {
        InputQueue queue = turns.remove();
        Train packet = queue.first;
        round = queue.rank;
        lastInput = queue.input;
        if (packet.behind == null) {
            byInput.remove(queue.input);
        } else {
            queue.first = packet.behind;
            packet.behind = null;
            lineUp(queue);
        }
        return packet;
    }

    private void lineUp(InputQueue queue) {
        queue.rank = oldestFirst ? queue.first.entered : queue.input > lastInput ? round : round + 1;
        turns.add(queue);
    }
}
