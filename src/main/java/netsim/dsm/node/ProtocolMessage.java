package netsim.dsm.node;

import java.nio.ByteBuffer;
import netsim.network.Train;

/** A message between two coherence controllers. It travels in its last packet. */
final class ProtocolMessage extends Train {
    /** The bytes of a message's kind, address and ranks. */
    static final long CONTROL_BYTES = 16;

    enum Kind {
        /** A packet before a message's last, which only takes up the ports. */
        LEADING_PACKET,
        /** To a page's keeper. The first rank to ask becomes the home. */
        FIND_HOME,
        HOME_IS,
        /** From the requester to the home. */
        READ,
        WRITE,
        /** From the home to the owner. */
        FORWARDED_READ,
        FORWARDED_WRITE,
        /** From the home to a sharer, which acknowledges to the requester. */
        INVALIDATE,
        ACKNOWLEDGE,
        /** To the requester: permission, with the block unless it has a copy. */
        GRANT,
        /** From the requester to a home that waits for it, with the block if the home lacks one after a read. */
        DONE,
        ACQUIRE_LOCK,
        LOCK_GRANTED,
        RELEASE_LOCK,
        BARRIER_REACHED,
        BARRIER_OPEN
    }

    private static final Kind[] KINDS = Kind.values();

    Kind kind = Kind.LEADING_PACKET;

    /** The rank that it goes to. */
    int receiver;

    /** The rank whose instruction it serves. */
    int requester;

    /** A block's or a lock's number. */
    long subject;

    /** The crossings of the network that led to it, its own included. */
    int hops;

    /** In {@code HOME_IS}. */
    int home;

    /** In a grant, the acknowledgements to wait for. */
    int acknowledgements;

    /** In a grant or a forwarded request: the home holds back other requests for the block until it hears DONE. */
    boolean homeWaits;

    boolean carriesBlock;
    long value;
    boolean isFirstPacket;

    /** When the controller that has queued it can start on it. */
    long ready;

    /** Clears an earlier use. The port and the network set the other fields before they read them. */
    void reset(Kind kind, int receiver, int requester, long subject) {
        this.kind = kind;
        this.receiver = receiver;
        this.requester = requester;
        this.subject = subject;
        hops = 0;
        home = 0;
        acknowledgements = 0;
        homeWaits = false;
        carriesBlock = false;
        value = 0;
        congestion = 0;
        routingState = 0;
        networkStamp = 0;
    }

    void attachBlock(LocalPage page) {
        carriesBlock = true;
        value = page.value(subject);
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // Both processes run the same jar.
    protected void encodeContents(ByteBuffer out) {
        out.put((byte) kind.ordinal()).put((byte) hops);
        out.put((byte) ((homeWaits ? 1 : 0) | (carriesBlock ? 2 : 0) | (isFirstPacket ? 4 : 0)));
        out.putInt(receiver).putInt(requester).putInt(home).putInt(acknowledgements);
        out.putLong(subject).putLong(value);
    }

    @Override
    protected void decodeContents(ByteBuffer in) {
        kind = KINDS[in.get()];
        hops = in.get();
        byte flags = in.get();
        homeWaits = (flags & 1) != 0;
        carriesBlock = (flags & 2) != 0;
        isFirstPacket = (flags & 4) != 0;
        receiver = in.getInt();
        requester = in.getInt();
        home = in.getInt();
        acknowledgements = in.getInt();
        subject = in.getLong();
        value = in.getLong();
    }
}
