package netsim.measurement.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The columns of a plain table that have a meaning, beside those of its size and its time or rate. */
enum CsvColumn {
    BENCHMARK("(benchmark|test|collective|operation)( name)?"),
    NODES("(n ?|num |number of )?nodes|node count"),
    RANKS_PER_NODE("(n ?|num )?(ranks|tasks|processes|procs|cores) per node|ppn"),
    RANKS("(n ?|num |number of |mpi )?(ranks|tasks|processes|procs)|np|(rank|task|process) count"),
    /** It counts the ranks if no other column does. */
    CORES("(n ?|num |number of )?(cores|cpus)"),
    /** Whose time the row gives. */
    RANK("(mpi |my )?rank( (id|no|number))?"),
    /** Where that rank ran. */
    HOST_OF_RANK("host ?(name)?|node( ?(name|id))?|processor name"),
    MAPPING("map ?by|mapping|placement|distribution"),
    ALGORITHM("algorithm|algo?"),
    SEGMENT("seg(ment)? ?size"),
    DATATYPE("data ?type|dtype"),
    LIBRARY("(mpi )?library|mpi"),
    WINDOW("window( size)?"),
    HOSTS("hosts|pair|node ?list"),
    FIRST_HOST("(host|node) ?[1a]|src|source|from|sender|client"),
    SECOND_HOST("(host|node) ?[2b]|dst|dest|destination|to|receiver|server"),
    /** It only counts the repeats. */
    REPEAT("|(run|rep|repeat|repetition|trial|iter|iteration|sample|job|row)( ?(id|no|number))?|id|index|unnamed \\d+"),
    DATE("date|time ?stamp|date ?time"),
    /** It says more of the same timing. */
    STATISTIC("((t|time|latency|lat|bw|bandwidth) )?(min|minimum|max|maximum|std|std ?dev|stdev|sd|deviation"
            + "|variance|spread|low|high|p\\d{2,3})"
            + "( (time|latency|lat|bw|bandwidth))?( " + CsvHeader.TIME_UNIT
            + ")?|iterations|iters|repetitions|reps|samples|validation");

    private final Pattern names;

    CsvColumn(String names) {
        this.names = Pattern.compile(names);
    }

    static Optional<CsvColumn> named(String name) {
        return Arrays.stream(values())
                .filter(column -> column.names.matcher(name).matches())
                .findFirst();
    }
}
