package netsim.endpoint.rank;

import java.util.Comparator;
import java.util.PriorityQueue;
import netsim.workload.OutsideEvents;

/**
 * The deadlines of waits, in a run that takes events from outside. Each becomes an event only when it is next. That of
 * a wait which ended early would otherwise move the clock, and what then came from outside would be late by as much.
 */
final class Alarms {
    private record Alarm(long time, Rank rank) {}

    private final RankTable table;
    private final OutsideEvents outside;
    private final PriorityQueue<Alarm> alarms = new PriorityQueue<>(Comparator.comparingLong(Alarm::time)
            .thenComparingInt(alarm -> alarm.rank().id()));

    Alarms(RankTable table, OutsideEvents outside) {
        this.table = table;
        this.outside = outside;
    }

    void set(Rank rank, long time) {
        alarms.add(new Alarm(time, rank));
    }

    /** Schedules what comes before the next event: something from outside, or else the earliest deadlines. */
    void admitBefore(long next) {
        while (!alarms.isEmpty() && !isWanted(alarms.element())) {
            alarms.remove();
        }
        long first = alarms.isEmpty() ? next : Math.min(next, alarms.element().time());
        if (outside.admitBefore(first, rank -> table.get(rank).stopAwaitingAny())) {
            return;
        }
        while (!alarms.isEmpty() && alarms.element().time() == first) {
            Alarm alarm = alarms.remove();
            if (isWanted(alarm)) {
                table.remind(alarm.rank().core, null, first);
            }
        }
    }

    private static boolean isWanted(Alarm alarm) {
        PendingOperation wait = alarm.rank().pending();
        return wait != null && wait.alarm == alarm.time();
    }
}
