package netsim.workload.direct;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One rank's standard streams. Output leaves in whole lines, so that those of different ranks do not mix. */
final class RankConsole {
    private static final int LONGEST_HELD = 1 << 20;

    private final Runnable beforeOutput;
    private final BooleanSupplier isOver;
    private final LineBuffer outLines;
    private final LineBuffer errLines;

    // Made on first use, because most ranks never print and a PrintStream holds 24 KiB of buffers.
    private volatile @Nullable PrintStream out;
    private volatile @Nullable PrintStream err;
    private volatile InputStream in;

    RankConsole(ProgramStreams streams, int rank, Runnable beforeOutput, BooleanSupplier isOver) {
        this.beforeOutput = beforeOutput;
        this.isOver = isOver;
        outLines = new LineBuffer(streams.out());
        errLines = new LineBuffer(streams.err());
        in = rank == 0 ? streams.in() : InputStream.nullInputStream();
    }

    /** Whether a thread with this stack is passing a line on to netsim's own output. */
    static boolean isWriting(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .anyMatch(frame -> frame.getClassName().equals(LineBuffer.class.getName())
                        && frame.getMethodName().equals("emit"));
    }

    PrintStream out() {
        PrintStream stream = out;
        if (stream == null) {
            stream = new PrintStream(outLines, false, UTF_8);
            out = stream;
        }
        return stream;
    }

    PrintStream err() {
        PrintStream stream = err;
        if (stream == null) {
            stream = new PrintStream(errLines, false, UTF_8);
            err = stream;
        }
        return stream;
    }

    InputStream in() {
        return in;
    }

    void setOut(PrintStream stream) {
        out = stream;
    }

    void setErr(PrintStream stream) {
        err = stream;
    }

    void setIn(InputStream stream) {
        in = stream;
    }

    /** Completes any unfinished line. */
    void finish() {
        outLines.finish();
        errLines.finish();
    }

    private final class LineBuffer extends OutputStream {
        private final PrintStream target;
        private final ByteArrayOutputStream held = new ByteArrayOutputStream();
        private boolean midLine;

        LineBuffer(PrintStream target) {
            this.target = target;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            if (isOver.getAsBoolean()) {
                return;
            }
            int whole = length;
            while (whole > 0 && bytes[offset + whole - 1] != '\n') {
                whole--;
            }
            if (whole > 0) {
                beforeOutput.run();
                held.write(bytes, offset, whole);
                emit();
            }
            held.write(bytes, offset + whole, length - whole);
            if (held.size() > LONGEST_HELD) {
                beforeOutput.run();
                emit();
            }
        }

        synchronized void finish() {
            if (midLine || held.size() > 0) {
                held.write('\n');
                emit();
            }
        }

        private synchronized void emit() {
            byte[] bytes = held.toByteArray();
            held.reset();
            target.write(bytes, 0, bytes.length);
            midLine = bytes.length > 0 && bytes[bytes.length - 1] != '\n';
        }
    }
}
