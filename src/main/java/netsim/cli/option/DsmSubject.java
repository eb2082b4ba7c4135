package netsim.cli.option;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import netsim.analysis.comparison.Lineup;
import netsim.analysis.layout.JobLayout;
import netsim.cli.console.Commands;
import netsim.cli.console.CostNotice;
import netsim.cli.console.Remedies;
import netsim.cli.console.Terminal;
import netsim.dsm.DsmJob;
import netsim.dsm.DsmResult;
import netsim.dsm.pattern.DsmPattern;
import netsim.dsm.program.DsmProgram;
import netsim.dsm.trace.AddressTrace;
import netsim.error.InputException;
import netsim.platform.Platform;
import netsim.presentation.DsmReport;
import netsim.report.ProgressBar;
import netsim.simulation.ExpectedCost;
import netsim.simulation.ParallelRuns;
import netsim.simulation.SimulationSettings;
import netsim.workload.Workload;

/** A shared-memory pattern or an address trace, named where a command takes a benchmark. */
public final class DsmSubject {
    private final IntFunction<DsmProgram> programOnNodes;
    private final SimulationSettings options;
    private final Remedies remedies = new Remedies();

    /** Of one run; 0 for a trace, whose cost is not known. */
    private final double expectedSeconds;

    /** A word that is not a pattern's name is read as the path of an address trace. */
    public DsmSubject(String word, BenchmarkOptions benchmark, SimulationSettings options, Terminal terminal) {
        this.options = options;
        if (isPattern(word)) {
            DsmPattern pattern = DsmPattern.named(word);
            benchmark.refuseAllBut(pattern.label(), "--elements", "--repetitions");
            programOnNodes =
                    nodes -> pattern.program(nodes, benchmark.elements(), benchmark.repetitions(), options.seed());
            expectedSeconds = pattern.expectedSeconds(benchmark.elements(), benchmark.repetitions());
            remedies.add("lower --elements").addIf(pattern.repeats(), "lower --repetitions");
        } else {
            benchmark.refuseForTrace();
            expectedSeconds = 0;
            remedies.add(Remedies.SHORTER_TRACE);
            terminal.setRemedy(Remedies.SHORTER_TRACE);
            try (ProgressBar progress = terminal.progress("", 0)) {
                progress.label("reading the trace");
                AddressTrace trace = AddressTrace.read(Commands.path(word));
                programOnNodes = nodes -> trace;
            }
        }
    }

    public static boolean isNamedBy(String word) {
        return isPattern(word) || (BenchmarkOptions.isTrace(word) && AddressTrace.recognises(Commands.path(word)));
    }

    private static boolean isPattern(String word) {
        return DsmPattern.isMeant(word) && (DsmPattern.find(word).isPresent() || !TraceOptions.namesFile(word));
    }

    /** Runs every contender. All are checked before the first starts. */
    public DsmReport run(Lineup lineup, Terminal terminal) {
        Map<Integer, DsmProgram> programs = new HashMap<>();
        List<DsmJob> jobs = lineup.contenders().stream()
                .map(contender -> job(
                        contender.platform(),
                        contender.layout(),
                        programs.computeIfAbsent(nodes(contender.layout()), programOnNodes::apply)))
                .toList();
        announce(jobs, terminal);
        try (ProgressBar progress = terminal.progress("simulating", jobs.size())) {
            List<DsmResult> results = ParallelRuns.map(jobs, options, (job, share) -> {
                DsmResult result = job.run(share);
                progress.advance();
                return result;
            });
            return new DsmReport(jobs.get(0).program().name(), lineup, results);
        }
    }

    /** The job of a command that runs just one, which is told to the user if it will take long. */
    public DsmJob onlyJob(Platform platform, JobLayout layout, Terminal terminal) {
        DsmJob job = job(platform, layout, programOnNodes.apply(nodes(layout)));
        announce(List.of(job), terminal);
        return job;
    }

    private void announce(List<DsmJob> jobs, Terminal terminal) {
        remedies.addForNetworks(jobs.stream().map(DsmJob::platform).toList())
                .addIf(jobs.size() > 1, Remedies.FEWER_CASES);
        CostNotice.ofRuns(
                Collections.nCopies(jobs.size(), ExpectedCost.ofSeconds(expectedSeconds)), options, remedies, terminal);
    }

    private static int nodes(JobLayout layout) {
        return layout.nodes().orElse(DsmPattern.USUAL_RANKS);
    }

    private DsmJob job(Platform platform, JobLayout layout, DsmProgram program) {
        if (layout.ranksPerNode().orElse(1) > 1) {
            throw new InputException(
                    "a shared-memory node has one processor; leave out --ranks-per-node, or the host file's slots");
        }
        Supplier<Workload> traffic = () -> {
            throw new InputException("--placement optimised follows MPI messages; place shared memory"
                    + " by block, cyclic, random or a file");
        };
        return new DsmJob(platform, layout.place(program.ranks(), platform, traffic, options.seed()), program);
    }
}
