package org.cutlab.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;

/** A workbook's number formats. */
final class NumberFormats {
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\[(?![hmsHMS]+])[^\\]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dmyh]");
    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)]");
    /** Text in quotes, a character behind a backslash, or what only pads or ends the first section. */
    private static final Pattern TEXT = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].|\\[[^\\]]*]|;.*");

    private static final Pattern THOUSANDS = Pattern.compile("[0#?],+(?![0#?,])");
    private static final Pattern WORD = Pattern.compile("[\\p{L}%‰\"″”'′]");
    private static final int LONGEST = 255;

    private NumberFormats() {}

    /** By a cell's style, its format; empty for the general one. */
    static List<String> read(Xml styles) {
        Map<String, String> own = new HashMap<>();
        List<String> ids = new ArrayList<>();
        while (styles.nextElement()) {
            boolean formats = styles.is("numFmts");
            if (formats || styles.is("cellXfs")) {
                for (int outer = styles.depth(); styles.nextWithin(outer); ) {
                    if (formats) {
                        own.put(styles.attribute("numFmtId"), styles.attribute("formatCode"));
                    } else if (styles.is("xf")) {
                        ids.add(styles.attribute("numFmtId"));
                    }
                }
            }
        }
        return ids.stream()
                .map(id -> own.containsKey(id) ? own.get(id) : builtIn(id))
                .map(format -> format.equalsIgnoreCase("General") || format.equals("@") || format.length() > LONGEST
                        ? ""
                        : format)
                .toList();
    }

    /** ECMA-376, part 1, section 18.8.30. The dates that depend on the language need only count as dates. */
    private static String builtIn(String text) {
        int id = text.matches("\\d{1,3}") ? Integer.parseInt(text) : 0;
        boolean localDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
        return localDate
                ? "yyyy-mm-dd"
                : id >= 23 && id <= 26 ? "" : Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "");
    }

    static boolean isDate(String format) {
        return DATE_CODES.matcher(codes(format)).find();
    }

    /** Whether it shows a day, and not only a time. */
    static boolean showsDay(String format) {
        return codes(format).matches("(?is).*[dy].*");
    }

    /** Such as {@code [h]:mm}, whose hours go past 24. */
    static boolean isDuration(String format) {
        return ELAPSED.matcher(codes(format)).find();
    }

    /** Whether it shows 0.1 as 10 %. A percent sign in quotes does not. */
    static boolean isPercent(String format) {
        return codes(format).contains("%");
    }

    static boolean showsThousands(String format) {
        return THOUSANDS.matcher(codes(format)).find();
    }

    /** The words that it shows beside a positive number, such as a unit; or empty. */
    static String words(String format) {
        if (format.isEmpty()) {
            return "";
        }
        String text = TEXT.matcher(format)
                .results()
                .map(part -> Objects.toString(part.group(1), Objects.toString(part.group(2), "")))
                .collect(Collectors.joining());
        return WORD.matcher(text).find() ? text.strip() : "";
    }

    private static String codes(String format) {
        return format.isEmpty() ? "" : LITERALS.matcher(format).replaceAll("");
    }

    /** The number itself if the format cannot be applied. */
    static String shown(String number, String format) {
        try {
            return new DataFormatter(Locale.US)
                    .formatRawCellContents(Double.parseDouble(number), -1, format)
                    .strip();
        } catch (RuntimeException e) {
            return number;
        }
    }
}
