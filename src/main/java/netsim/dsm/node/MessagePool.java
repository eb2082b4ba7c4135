package netsim.dsm.node;

import java.nio.ByteBuffer;
import netsim.dsm.node.ProtocolMessage.Kind;
import netsim.engine.EventPool;

/**
 * Makes one partition's messages out of spent ones, since fresh memory for each would cost more than simulating it. A
 * message is spent once its receiver has acted on it, so whoever needs it for longer keeps a {@link #copy}.
 */
final class MessagePool {
    private final EventPool<ProtocolMessage> spent = new EventPool<>(ProtocolMessage::new);

    /** The first message of a transaction. */
    ProtocolMessage first(Kind kind, int receiver, int requester, long subject) {
        ProtocolMessage message = spent.take();
        message.reset(kind, receiver, requester, subject);
        return message;
    }

    /** The next message in the same transaction. */
    ProtocolMessage after(ProtocolMessage cause, Kind kind, int receiver) {
        ProtocolMessage message = first(kind, receiver, cause.requester, cause.subject);
        message.hops = cause.hops;
        return message;
    }

    ProtocolMessage copy(ProtocolMessage message) {
        ProtocolMessage copy = after(message, message.kind, message.receiver);
        copy.home = message.home;
        copy.acknowledgements = message.acknowledgements;
        copy.homeWaits = message.homeWaits;
        copy.carriesBlock = message.carriesBlock;
        copy.value = message.value;
        return copy;
    }

    ProtocolMessage leadingPacket() {
        return first(Kind.LEADING_PACKET, 0, 0, 0);
    }

    /** First byte included. */
    ProtocolMessage read(ByteBuffer in) {
        in.get();
        ProtocolMessage message = leadingPacket();
        message.decode(in);
        return message;
    }

    void release(ProtocolMessage message) {
        spent.release(message);
    }

    void clear() {
        spent.clear();
    }
}
