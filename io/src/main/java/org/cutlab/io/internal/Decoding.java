package org.cutlab.io.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.cutlab.core.InputException;
import org.cutlab.core.ReadOptions;

/** Turns a file's bytes into text: by its byte-order mark, else as UTF-8, else in a Windows code page. */
final class Decoding {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private Decoding() {}

    static String text(byte[] bytes, Path file, ReadOptions options) {
        Optional<Charset> marked = marked(bytes);
        Optional<String> unicode = decode(bytes, marked.orElse(StandardCharsets.UTF_8));
        if (unicode.isPresent()) {
            return withoutMark(unicode.get());
        }
        Charset charset = marked.or(options::encoding).orElse(WESTERN);
        String text = decode(bytes, charset)
                .filter(decoded -> decoded.indexOf(0) < 0)
                .orElseThrow(() -> new InputException(
                        file + ": not text in " + (marked.isPresent() ? charset : "UTF-8 or " + charset)
                                + "; save it as UTF-8, or for an instance name its code page with --encoding"));
        if (options.encoding().isEmpty()) {
            options.warn(file + " is not UTF-8 and is read as " + WESTERN
                    + "; if its letters come out wrong, save it as UTF-8, or for an instance give --encoding");
        }
        return text;
    }

    private static String withoutMark(String text) {
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start);
    }

    /** Without a mark, the zero bytes of the first, Latin, characters give the wide encodings away. */
    private static Optional<Charset> marked(byte[] bytes) {
        if (bytes.length < 4) {
            return Optional.empty();
        }
        int start = ByteBuffer.wrap(bytes).getInt();
        if (start >>> 8 == 0xEFBBBF) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (start >>> 16 == 0 || (start & 0xFFFF) == 0) {
            return Optional.of(Charset.forName(start >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE"));
        }
        if (start >>> 16 == 0xFFFE || (start & 0x00FF00FF) == 0) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return (start >>> 16 == 0xFEFF || (start & 0xFF00FF00) == 0)
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    private static Optional<String> decode(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        try {
            // Malformed bytes become U+FFFD, so only such text needs the strict decoder and its large buffer.
            return Optional.of(
                    text.indexOf('\uFFFD') < 0
                            ? text
                            : charset.newDecoder()
                                    .decode(ByteBuffer.wrap(bytes))
                                    .toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
