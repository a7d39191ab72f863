package org.cutlab.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.Limits;

/** Unpacks a workbook into nothing before it is parsed, since the sizes that a zip file states can be false. */
final class XlsxArchive {
    private static final int MOST_PARTS = 10_000;
    private static final int CHUNK = 1 << 16;
    private static final int OVERLAP = 16;

    /** A column past Excel's last, for which the parser would fill the gap, or XML that defines entities. */
    private static final Pattern HARMFUL = Pattern.compile("\\sr=[\"'][$A-Za-z]{4}|<!ENTITY");

    private XlsxArchive() {}

    /** Refuses a workbook that is past the limits, and tells whether it has cell formats. */
    static boolean inspect(Path file) throws IOException {
        if (Files.size(file) > (long) Limits.INSTANCE_MB << 20) {
            throw new InputException(file + ": larger than the limit of " + Limits.INSTANCE_MB + " MB");
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> parts = zip.stream().limit(MOST_PARTS + 1).toList();
            if (parts.size() > MOST_PARTS
                    || parts.stream().map(ZipEntry::getName).distinct().count() < parts.size()) {
                throw new InputException(
                        file + ": a workbook's parts must have distinct names, and be at most " + MOST_PARTS);
            }
            long room = (long) Limits.WORKBOOK_MB << 20;
            for (ZipEntry part : parts) {
                try (InputStream content = zip.getInputStream(part)) {
                    room = unpack(content, part.getName().endsWith(".xml"), room, file);
                }
            }
            return parts.stream()
                    .anyMatch(part -> part.getName().toLowerCase(Locale.ROOT).endsWith("styles.xml"));
        } catch (ZipException | IllegalArgumentException e) {
            throw new InputException(file + ": not an xlsx workbook, or one that is damaged or has a password", e);
        }
    }

    private static long unpack(InputStream content, boolean xml, long room, Path file) throws IOException {
        long left = room;
        String tail = "";
        for (byte[] chunk = content.readNBytes(CHUNK); chunk.length > 0; chunk = content.readNBytes(CHUNK)) {
            left -= chunk.length;
            if (left < 0) {
                throw new InputException(file + ": unpacks to more than the limit of " + Limits.WORKBOOK_MB + " MB");
            }
            String text = tail + new String(chunk, StandardCharsets.ISO_8859_1);
            if (xml
                    && (text.contains("r=") || text.contains("<!"))
                    && HARMFUL.matcher(text).find()) {
                throw new InputException(
                        file + ": the workbook is damaged: it has a column past XFD, or defines XML entities");
            }
            tail = text.substring(Math.max(0, text.length() - OVERLAP));
        }
        return left;
    }
}
