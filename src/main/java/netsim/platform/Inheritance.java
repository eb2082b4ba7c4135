package netsim.platform;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import netsim.error.InputException;

/** Gives a profile the values of the one that it extends. */
final class Inheritance {
    private static final int MOST_GENERATIONS = 16;

    private Inheritance() {}

    /** The values in a text, over those of its ancestors; {@code file} names it in complaints. */
    static Settings read(String text, String file) {
        List<Settings> lineage = new ArrayList<>(List.of(ProfileReader.read(text, file)));
        String place = file;
        for (Settings child = lineage.get(0); child.has(About.EXTENDS); child = lineage.get(lineage.size() - 1)) {
            if (lineage.size() > MOST_GENERATIONS) {
                throw lineage.get(0)
                        .complaint(
                                About.EXTENDS,
                                "the profiles extend one another in a circle, or more than " + MOST_GENERATIONS
                                        + " deep; remove one \"extends\"");
            }
            place = beside(place, child.get(About.EXTENDS).strip());
            String parent;
            try {
                parent = Profiles.text(place);
            } catch (InputException e) {
                throw child.complaint(About.EXTENDS, String.valueOf(e.getMessage()));
            }
            lineage.add(ProfileReader.read(parent, place));
        }
        Settings all = lineage.get(lineage.size() - 1);
        for (int generation = lineage.size() - 2; generation >= 0; generation--) {
            all = extend(all, lineage.get(generation));
        }
        return all;
    }

    private static String beside(String file, String base) {
        try {
            Path beside = Path.of(file).resolveSibling(base);
            // A bare word that is no file is taken for a misspelt bundled name.
            boolean isPath = base.matches(".*[./\\\\].*") || (!base.isEmpty() && Files.exists(beside));
            return isPath && !Profiles.isBundled(base) ? beside.toString() : base;
        } catch (InvalidPathException notAPath) {
            return base;
        }
    }

    /** Another machine keeps the base's residuals, or a comparison would take them for an effect of the change. */
    private static Settings extend(Settings base, Settings child) {
        Settings inherited = base.without(About.NAME).without(About.DESCRIPTION).without(About.SOURCE);
        boolean changed = false;
        for (Key key : Keys.all()) {
            if (child.has(key)) {
                inherited = Undetermined.resolve(inherited, key);
                changed |= CalibrationRecord.makesAnotherMachine(key);
            }
        }
        if (child.has(CalibrationRecord.MEASURED)) {
            inherited = inherited.without(CalibrationRecord.OTHER_MACHINE);
        } else if (changed && base.has(CalibrationRecord.MEASURED)) {
            inherited = inherited.with(CalibrationRecord.OTHER_MACHINE, true);
        }
        return child.without(About.EXTENDS).over(inherited);
    }
}
