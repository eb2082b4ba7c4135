package netsim.platform;

import static netsim.io.Suggestions.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import netsim.error.InputException;

/** Changes written {@code KEY=VALUE}, or {@code TABLE.ROW.COLUMN=VALUE} with rows counted from zero. */
final class Assignments {
    static final String PLACE = "--set";
    private static final Pattern CELL = Pattern.compile("(.+)\\.(\\d{1,5})\\.([^.]+)");

    /** The tables whose readers call {@link Settings#markApplied}. */
    private static final List<Table> APPLIED_BY_ROW =
            List.of(Software.SIZE_RANGES, SharedMemory.SIZE_RANGES, CollectiveRules.RULES, Processor.SLOW_NODES);

    private Assignments() {}

    static Settings apply(Settings before, String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 0) {
            throw new InputException(
                    PLACE + ": " + quote(assignment) + " has no value; write for example hardware.wire-latency=10us");
        }
        String name = assignment.substring(0, equals);
        String text = assignment.substring(equals + 1);
        Matcher cell = CELL.matcher(name);
        Key key = Keys.named(cell.matches() ? cell.group(1) : name, PLACE);
        boolean outdatesTables = CalibrationRecord.makesAnotherMachine(key)
                && before.has(CalibrationRecord.MEASURED)
                && !before.has(CalibrationRecord.OTHER_MACHINE);
        Settings settings = outdatesTables ? before.with(CalibrationRecord.OTHER_MACHINE, true) : before;
        if (key instanceof Table table) {
            if (!cell.matches()) {
                throw new InputException(PLACE + ": " + key.key() + " is a list; name a row and a column, as in "
                        + key.key() + ".0." + table.columns().get(0).key());
            }
            return applyToRow(settings, table, Integer.parseInt(cell.group(2)), cell.group(3), text);
        }
        if (cell.matches()) {
            throw new InputException(PLACE + ": " + key.key() + " is not a list; write " + key.key() + "=VALUE");
        }
        return Undetermined.resolve(settings.withText((Parameter<?>) key, text, PLACE), key);
    }

    private static Settings applyToRow(Settings settings, Table table, int index, String column, String text) {
        List<Settings> rows = new ArrayList<>(settings.rows(table));
        if (index > rows.size()) {
            throw new InputException(PLACE + ": " + table.key() + " has no row " + index + "; rows count from 0, and "
                    + rows.size() + " adds one");
        }
        boolean isNew = index == rows.size();
        if (isNew) {
            rows.add(Settings.EMPTY);
        }
        Parameter<?> cell = Keys.column(table, column, PLACE);
        Settings row = rows.get(index).withText(cell, text, PLACE);
        InputUse use = settings.use().orElse(null);
        // A change to when a row applies has its effect also by making it apply to nothing.
        if (use != null && APPLIED_BY_ROW.contains(table) && (isNew || !selects(cell))) {
            row = row.watchedRow(use.given(table.key() + "." + index, table.key(), false));
        } else if (use != null && table.equals(SharedMemory.DISTANCES)) {
            use.given(table.key(), table.key(), false).markRead();
        }
        rows.set(index, row);
        return settings.withRows(table, rows);
    }

    private static boolean selects(Parameter<?> column) {
        return column.key().matches("from|node|collective|non-blocking|(min|max)-.*");
    }
}
