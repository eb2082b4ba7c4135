package netsim.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPInputStream;
import netsim.error.InputException;

/** The one place where users' text files are decoded: gzip, byte-order marks, UTF-16 and line ends. */
public final class TextFile {
    private static final int MARK_BYTES = 4;

    /** By each pipe's path and inode, since a shell gives the same path to one pipe after another. */
    private static final Map<Object, String> TEXTS_OF_PIPES = new ConcurrentHashMap<>();

    /** {@code isGuessed} if its bytes were not UTF-8, so that letters beyond ASCII may have come out as others. */
    public record Decoded(String text, boolean isGuessed) {}

    private TextFile() {}

    /**
     * The whole text, with "\n" for every line end and plain spaces for non-breaking ones. Bytes that are not UTF-8
     * are read as Windows-1252, which keeps a micro sign intact.
     */
    public static String read(Path file, int mostBytes) {
        return decode(file, mostBytes).text;
    }

    /** As {@link #read}, for a file that a command reads many times. A pipe gives its text once, so that is kept. */
    public static String readRepeatedly(Path file, int mostBytes) {
        try {
            Object pipe = isPipe(file)
                    ? Files.readAttributes(file, BasicFileAttributes.class).fileKey()
                    : null;
            return pipe == null
                    ? read(file, mostBytes)
                    : TEXTS_OF_PIPES.computeIfAbsent(List.of(file, pipe), unused -> read(file, mostBytes));
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** As {@link #read}, for a reader that shows the user's own words again. */
    public static Decoded decode(Path file, int mostBytes) {
        try (InputStream in = openUtf8(file)) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw new InputException(file + ": larger than the limit of " + (mostBytes >> 20)
                        + " MiB for this kind of file; check the path, or split the file");
            }
            if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
                throw new InputException(
                        file + ": is a workbook or a zip archive, not text; save the sheet as CSV, or unpack it");
            }
            Decoded decoded = decode(bytes);
            String text = decoded.text;
            if (text.indexOf('\0') >= 0) {
                throw new InputException(file + ": holds binary data, not text; check the path");
            }
            return new Decoded(
                    text.replace("\r\n", "\n").replace('\r', '\n').replace('\u00a0', ' '), decoded.isGuessed);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    /** The file as unbuffered UTF-8 without a byte-order mark, for readers that stream. Line ends are untouched. */
    public static InputStream openUtf8(Path file) throws IOException {
        // FileInputStream, unlike a channel, also reads pipes such as a shell's <(...).
        InputStream raw = isPipe(file) ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
        try {
            PushbackInputStream in = new PushbackInputStream(raw, MARK_BYTES);
            if (startsWith(peek(in), 0x1f, 0x8b)) {
                in = new PushbackInputStream(new GZIPInputStream(in, 1 << 16), MARK_BYTES);
            }
            return withoutMark(in);
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    private static boolean isPipe(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    private static InputStream withoutMark(PushbackInputStream in) throws IOException {
        byte[] start = peek(in);
        if (startsWith(start, 0xef, 0xbb, 0xbf)) {
            in.readNBytes(3);
            return in;
        }
        if (startsWith(start, 0xff, 0xfe, 0, 0) || startsWith(start, 0, 0, 0xfe, 0xff)) {
            return transcoded(in, Charset.forName("UTF-32"));
        }
        if (startsWith(start, 0xff, 0xfe) || startsWith(start, 0xfe, 0xff)) {
            in.readNBytes(2);
            return transcoded(in, start[0] == (byte) 0xff ? UTF_16LE : UTF_16BE);
        }
        if (start.length == MARK_BYTES && start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0) {
            return transcoded(in, UTF_16LE);
        }
        if (start.length == MARK_BYTES && start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0) {
            return transcoded(in, UTF_16BE);
        }
        return in;
    }

    private static InputStream transcoded(InputStream in, Charset charset) {
        return new Utf8Stream(new InputStreamReader(in, charset));
    }

    private static byte[] peek(PushbackInputStream in) throws IOException {
        byte[] start = in.readNBytes(MARK_BYTES);
        in.unread(start);
        return start;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static Decoded decode(byte[] bytes) {
        try {
            return new Decoded(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), false);
        } catch (CharacterCodingException notUtf8) {
            return new Decoded(new String(bytes, Charset.forName("windows-1252")), true);
        }
    }
}
