package netsim.endpoint.node;

/** What one core has computed. Most cores of a large benchmark never compute, and so have none. */
final class Computation {
    /** How many times longer it takes than a trace or a program says. */
    final double stretch;

    long total;

    /** The latest unbroken time outside the messaging software. */
    long since;

    long until;

    /** When the latest sleep ended. */
    long woke;

    Computation(double stretch) {
        this.stretch = stretch;
    }
}
