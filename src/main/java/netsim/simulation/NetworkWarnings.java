package netsim.simulation;

import java.util.ArrayList;
import java.util.List;
import netsim.network.fabric.Fabric;
import netsim.network.fabric.NetworkModel;
import netsim.network.model.NetworkModels;
import netsim.network.statistics.NetworkStatistics;
import netsim.platform.NetworkSettings;
import netsim.platform.Platform;
import netsim.platform.Settings;

/** Warns where a run's network was simulated too roughly for its result to be trusted. */
public final class NetworkWarnings {
    private NetworkWarnings() {}

    /** What the file of a run's topology left open or held in vain, as sentences. */
    public static List<String> assumptions(Platform platform, NetworkStatistics statistics) {
        if (statistics.nodes() == 0) {
            return List.of();
        }
        Fabric fabric = Fabric.of(platform.settings().unwatched(), statistics.nodes());
        return fabric.assumptions().stream()
                .map(sentence -> fabric.topology().name() + ": " + sentence)
                .toList();
    }

    /** What the run's model cannot follow or was not given. */
    public static List<String> of(Platform platform, NetworkStatistics statistics) {
        if (statistics.nodes() == 0) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        Settings settings = platform.settings().unwatched();
        NetworkModel model = NetworkModels.of(settings);
        if (statistics.overloadsLinks()) {
            warnings.add(model.overloadWarning());
        }
        if (!model.queuesAtLinks()) {
            Fabric fabric = Fabric.of(settings, statistics.nodes());
            String links = "the links of " + fabric.topology().name();
            if (fabric.hasUnlikeLinks()) {
                warnings.add(links + " have their own rates, which only the hop-by-hop and lossless models follow");
            } else if (fabric.hasSlowLinks()) {
                warnings.add(
                        links + " are slower than a node's own, and only the hop-by-hop, lossless and wormhole models"
                                + " keep to their rate");
            }
        }
        if (model.wantsMeasuredDelay() && !settings.has(NetworkSettings.DELAY)) {
            warnings.add(
                    model.name() + " has no network.delay, so it uses the topology's mean transit time; run once with"
                            + " --network hop-by-hop, and give the transit that it reports as --set"
                            + " network.delay=TIME");
        }
        return warnings;
    }
}
