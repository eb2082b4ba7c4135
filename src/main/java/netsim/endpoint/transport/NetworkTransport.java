package netsim.endpoint.transport;

import java.util.List;
import netsim.endpoint.adapter.TrainCutter;
import netsim.endpoint.adapter.TrainLength;
import netsim.endpoint.matching.Request;
import netsim.endpoint.node.Node;
import netsim.endpoint.rank.Rank;
import netsim.endpoint.rank.RankTable;
import netsim.endpoint.rank.Transport;
import netsim.engine.Event;
import netsim.engine.EventPool;
import netsim.network.BackPressure;
import netsim.network.Network;
import netsim.network.NodeEvent;
import netsim.workload.SendMode;
import org.jspecify.annotations.Nullable;

/** Messages between nodes: the two halves of the messaging software, and what they share within a partition. */
public final class NetworkTransport implements Transport {
    public final TrainPool trains;

    final RankTable ranks;
    final Network network;
    final @Nullable BackPressure backPressure;

    final TrainCutter cutter;
    final Sender sender;
    final TransferCauses causes;
    final EventPool<OutgoingMessage> outgoing = new EventPool<>(OutgoingMessage::new);
    final EventPool<PeerQueue> peerQueues = new EventPool<>(PeerQueue::new);

    private final Receiver receiver;
    private final ReducingSwitches switches;

    public NetworkTransport(RankTable ranks, Network network, TrainLength trainLength) {
        this.ranks = ranks;
        this.network = network;
        backPressure = network.backPressure();
        trains = new TrainPool(ranks.nodes);
        cutter = new TrainCutter(
                trainLength,
                network.trainParts(),
                ranks.placement.ranks(),
                ranks.nodes.adapter,
                ranks.nodes.costs.paceChange());
        causes = new TransferCauses(ranks, network);
        sender = new Sender(this, ranks);
        receiver = new Receiver(this, ranks);
        switches = new ReducingSwitches(this, ranks);
    }

    @Override
    public void send(Rank rank, Request send, SendMode mode) {
        if (mode == SendMode.SWITCH) {
            switches.send(rank, send);
        } else {
            sender.send(rank, send, mode);
        }
    }

    @Override
    public void acceptRendezvous(Node node, Request receive) {
        receiver.clearToSend(node, receive);
    }

    /** Acts on one of this transport's own events, or the network's. */
    public void handle(Node node, Event event) {
        if (event instanceof MessageTrain train) {
            accept(node, train);
            trains.release(train);
        } else if (event instanceof SendQueue queue) {
            queue.adapterFreed();
        } else if (event instanceof PeerQueue peer) {
            peer.wake();
        } else if (event instanceof OutgoingMessage message) {
            if (ranks.get(message.source).canReact(message, message.cleared)) {
                sender.sendData(node, message);
            }
        } else {
            network.handle(node, (NodeEvent) event);
        }
    }

    /** As {@link netsim.engine.Entity#prefetch}. */
    public int prefetch(Event event) {
        return event instanceof MessageTrain train
                ? ranks.get(train.destination).prefetch() + (int) (train.tail + train.departed)
                : 0;
    }

    /** The rendezvous sends that still wait for a receive. */
    public List<Request> waitingSends() {
        return sender.waitingSends();
    }

    /** Whether the network takes another packet from a node. */
    boolean hasRoom(Node node) {
        return backPressure == null || backPressure.hasRoom(node.id());
    }

    MessageTrain newTrain(MessageTrain.Kind kind, Node node, int source, int destination) {
        MessageTrain train = trains.take();
        train.kind = kind;
        train.source = source;
        train.destination = destination;
        train.sourceNode = node.id();
        train.destinationNode = ranks.placement.nodeOf(destination);
        train.congestion = 0;
        train.routingState = 0;
        train.networkStamp = 0;
        train.path = null;
        return train;
    }

    /** Names the queue of one rank's messages to another. Unless they share a stream, rendezvous data has its own. */
    long queueKey(int source, int destination, boolean rendezvousData) {
        return (long) source << 32
                | (long) destination << 1
                | (rendezvousData && !ranks.nodes.costs.byteStream ? 1 : 0);
    }

    void release(OutgoingMessage message) {
        ranks.nodes.paths.release(message.path);
        ranks.nodes.paths.release(message.behind);
        message.behind = null;
        outgoing.release(message);
    }

    private void accept(Node node, MessageTrain train) {
        switch (train.kind) {
            case EAGER, REQUEST_TO_SEND, DATA -> receiver.arrive(node, train);
            case SWITCHED -> switches.arrive(node, train);
            case CLEAR_TO_SEND -> sender.cleared(node, train, receiver.answerArrival(node, train));
            case HOLD_EAGER, HOLD_DATA -> sender.hold(train);
        }
    }
}
