package netsim.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import mpi.MPI;
import netsim.platform.Platform;
import netsim.simulation.Simulation;
import netsim.workload.direct.ProgramRun;
import netsim.workload.direct.ProgramStreams;
import netsim.workload.direct.UserProgram;

/**
 * A finished run of a static method of a test's program class, between MPI.Init and MPI.Finalize on every rank. Ranks
 * see the test classes and the JDK, but no library.
 */
public record Ranks(List<String> lines, long picos, List<String> warnings) {
    public record Options(UserProgram.Timing timing, UserProgram.ThreadTime threadTime, int atOnce, InputStream in) {}

    private static final List<String> TIMES = List.of(
            "integer",
            "integer-divide",
            "float",
            "float-divide",
            "memory",
            "branch",
            "call",
            "allocation",
            "math-function",
            "library-call",
            "sort-step");

    /** {@link Platforms#ideal}, on which computation is free but for the given changes. */
    public static Platform free(String... changes) {
        return Platforms.ideal("instructions.bulk=0 ns/B", "instructions.serialization=0 ns/B")
                .set(TIMES.stream().map(key -> "instructions." + key + "=0 ns").toArray(String[]::new))
                .set(changes);
    }

    public static Ranks run(int ranks, Class<?> programs, String method) {
        return run(free(), ranks, programs, method);
    }

    public static Ranks run(Platform platform, int ranks, Class<?> programs, String method) {
        return run(platform, ranks, programs, method, UserProgram.Timing.TABLE);
    }

    public static Ranks run(Platform platform, int ranks, Class<?> programs, String method, UserProgram.Timing timing) {
        return run(platform, ranks, programs, method, timing, 1);
    }

    public static Ranks run(
            Platform platform, int ranks, Class<?> programs, String method, UserProgram.Timing timing, int atOnce) {
        return run(
                platform,
                ranks,
                programs,
                method,
                new Options(timing, UserProgram.ThreadTime.AUTO, atOnce, InputStream.nullInputStream()));
    }

    public static Ranks run(Platform platform, int ranks, Class<?> programs, String method, Options options) {
        UserProgram program = new UserProgram(
                JavaPrograms.homeOf(programs).toString(),
                Start.class.getName(),
                List.of(programs.getName(), method),
                ranks,
                options.timing,
                options.threadTime,
                1,
                options.atOnce);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(bytes, true, UTF_8);
        ProgramRun run = new ProgramRun(
                program, platform, rank -> rank, new ProgramStreams(options.in, out, out, FileDescriptor.err));
        long picos = Simulation.run(platform, run).time();
        return new Ranks(bytes.toString(UTF_8).lines().toList(), picos, run.warnings());
    }

    /** The main class of such a run, with helpers for its programs. */
    public static final class Start {
        private Start() {}

        public static void main(String[] launcherArguments) throws Throwable {
            String[] arguments = MPI.Init(launcherArguments);
            Method method = Class.forName(arguments[0]).getDeclaredMethod(arguments[1]);
            method.setAccessible(true);
            try {
                method.invoke(null);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
            MPI.Finalize();
        }

        public static int rank() {
            return MPI.COMM_WORLD.Rank();
        }

        /** Arrays are compared by content. */
        public static void expect(Object actual, Object expected) {
            if (!Objects.deepEquals(actual, expected)) {
                throw new AssertionError("got, expected: " + Arrays.deepToString(new Object[] {actual, expected}));
            }
        }
    }
}
