package netsim;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import netsim.platform.InputUse;
import netsim.platform.Platform;
import netsim.platform.Profiles;

/** The parameters of a cluster. */
public final class Profile {
    private final Platform loaded;

    /** Kept apart, so that each call can tell which of them it used. */
    private final List<String> changes;

    private final Platform platform;

    Profile(Platform loaded) {
        this(loaded, List.of(), loaded);
    }

    private Profile(Platform loaded, List<String> changes, Platform platform) {
        this.loaded = loaded;
        this.changes = changes;
        this.platform = platform;
    }

    public static List<String> bundledNames() {
        return Profiles.bundledNames();
    }

    /** A bundled profile by its name, or else a file by its path. */
    public static Profile load(String nameOrPath) {
        return new Profile(Profiles.load(nameOrPath));
    }

    public static Profile load(Path file) {
        return new Profile(Profiles.load(file));
    }

    /** The profile in a YAML text. */
    public static Profile parse(String yaml) {
        return new Profile(Profiles.parse(yaml, "profile"));
    }

    public String name() {
        return platform.name();
    }

    /** A copy with changes such as {@code "hardware.wire-latency=10us"}, all made before any is checked. */
    public Profile with(String... assignments) {
        return new Profile(
                loaded, Stream.concat(changes.stream(), Stream.of(assignments)).toList(), platform.set(assignments));
    }

    public String toYaml() {
        return Profiles.toYaml(platform);
    }

    @Override
    public String toString() {
        return name();
    }

    /** For one call's runs. */
    WatchedProfile watched() {
        InputUse use = new InputUse();
        return new WatchedProfile(loaded.watched(use).set(changes.toArray(new String[0])), use);
    }
}
