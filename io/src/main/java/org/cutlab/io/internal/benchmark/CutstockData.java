package org.cutlab.io.internal.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.Limits;

/** The data of the MiniZinc benchmarks' {@code cutstock}: {@code N} sizes {@code i_length} with their {@code i_demand}, and the roll {@code L}. */
final class CutstockData {
    private static final List<String> NAMES = List.of("N", "L", "i_length", "i_demand");
    private static final Pattern LENGTHS = Pattern.compile("\\bi_length\\s*+=");

    /** A comment, a sign, or a word. */
    private static final Pattern TOKEN =
            Pattern.compile("%[^\\r\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z)|[\\w.+-]++|[^\\s\\p{Cc}]");

    private final String text;
    private final String source;
    private final Matcher tokens;
    private int line = 1;
    private int counted;

    private CutstockData(String text, String source) {
        this.text = text;
        this.source = source;
        this.tokens = TOKEN.matcher(text);
    }

    static boolean recognises(String text) {
        return LENGTHS.matcher(text).find();
    }

    static Entry read(String text, String source) {
        Map<String, List<Line>> data = new CutstockData(text, source).assignments();
        Line count = values(data, "N", source).get(0);
        int sizes = count.count(0, "N");
        Draft draft = Draft.ofBars(values(data, "L", source).get(0));
        List<Line> lengths = values(data, "i_length", source);
        List<Line> demands = values(data, "i_demand", source);
        if (lengths.size() != sizes || demands.size() != sizes) {
            throw count.fault("N is " + sizes + ", but i_length has " + lengths.size() + " entries and i_demand "
                    + demands.size());
        }
        for (int n = 0; n < sizes; n++) {
            Line length = lengths.get(n);
            draft.addSize(length, length.size(0, "a length"), demands.get(n).count(0, "a demand"));
        }
        return Entry.only(draft, "the data of MiniZinc's cutstock: " + draft.contents());
    }

    private static List<Line> values(Map<String, List<Line>> data, String name, String source) {
        List<Line> values = data.get(name);
        if (values == null) {
            throw new InputException(source + ": " + name + " is missing from the data of cutstock");
        }
        return values;
    }

    /** Each value is a line of one word. The last semicolon may be left out. */
    private Map<String, List<Line>> assignments() {
        Map<String, List<Line>> data = new HashMap<>();
        for (Line name = next(); !word(name).isEmpty(); name = next()) {
            if (!NAMES.contains(word(name))) {
                throw unexpected(name, "one of " + String.join(", ", NAMES));
            }
            require(next(), "=");
            if (data.put(word(name), word(name).startsWith("i_") ? list() : List.of(next())) != null) {
                throw name.fault(word(name) + " is set twice");
            }
            Line end = next();
            if (!word(end).isEmpty()) {
                require(end, ";");
            }
        }
        return data;
    }

    /** A comma may follow the last entry. */
    private List<Line> list() {
        require(next(), "[");
        List<Line> entries = new ArrayList<>();
        for (Line entry = next(); !word(entry).equals("]"); entry = next()) {
            entries.add(entry);
            if (entries.size() > Limits.ROWS) {
                throw entry.fault("past the limit of " + Limits.ROWS + " entries");
            }
            Line sign = next();
            if (word(sign).equals("]")) {
                break;
            }
            require(sign, ",");
        }
        return entries;
    }

    /** At the end of the text, its word is empty. */
    private Line next() {
        while (counted < text.length() && tokens.find()) {
            for (; counted < tokens.end(); counted++) {
                line += text.charAt(counted) == '\n' ? 1 : 0;
            }
            if (!tokens.group().startsWith("%") && !tokens.group().startsWith("/*")) {
                return new Line(source, line, List.of(tokens.group()));
            }
        }
        counted = text.length();
        return new Line(source, line, List.of(""));
    }

    private static String word(Line token) {
        return token.words().get(0);
    }

    private static void require(Line token, String sign) {
        if (!word(token).equals(sign)) {
            throw unexpected(token, "'" + sign + "'");
        }
    }

    private static InputException unexpected(Line token, String expected) {
        return token.fault("expected " + expected + ", not "
                + (word(token).isEmpty() ? "the end of the file" : "'" + Line.shown(word(token)) + "'"));
    }
}
