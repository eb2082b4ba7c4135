package netsim.cli.option;

import java.nio.file.Path;
import java.util.List;
import netsim.error.InputException;
import netsim.io.HostRanges;
import netsim.io.Suggestions;
import netsim.launch.Hosts;
import netsim.topology.wiring.JobHosts;

/** The hosts of a list or a host file, as a real job needs them: names that a remote shell can be given, each once. */
final class ProbeHosts {
    private ProbeHosts() {}

    static List<String> parse(String list) {
        return few(JobHosts.parse(list, (host, slots) -> requireName(host)).names());
    }

    static List<String> read(Path file) {
        List<String> hosts = JobHosts.readNames(file, (host, slots) -> requireName(host));
        return SiteOptions.at(file.toString(), () -> few(hosts));
    }

    private static List<String> few(List<String> hosts) {
        HostRanges.requireFew(hosts.size());
        return hosts;
    }

    private static void requireName(String host) {
        if (host.matches("\\d+")) {
            throw new InputException(Suggestions.quote(host) + " is a number, not a host; leave counts out");
        }
        Hosts.requireName(host);
    }
}
