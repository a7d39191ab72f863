package org.cutlab.io.internal.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells totals and subtotals from data, by their labels and by their numbers. A table's rows are handed over from the top. */
final class SumRows {
    private static final String WORDS =
            "totals?|sums?|summe|gesamt|totaal|totale|totaux|somme|suma|summa|somma|razem|итого|всего";
    private static final Pattern LABEL =
            Pattern.compile("(?i)((grand |sub-? ?)?totals?|sum|summe|gesamt|totaal|totale|合计|合計):?");
    private static final Pattern WORD =
            Pattern.compile("(?iu)(?<!\\p{L})(sub|zwischen|gesamt|ins)?(" + WORDS + ")(?!\\p{L})|[合小总総][计計]|[Σ∑]");
    private static final Pattern PART = Pattern.compile("(?iu)total|summe|gesamt|overall|\\ball\\b");
    private static final Pattern DIGIT = Pattern.compile("\\d");

    /** What a row is taken for. */
    enum Verdict {
        DATA,
        SUMS,
        DOUBTFUL
    }

    /** The sums of some rows, by key. */
    private static final class Sums {
        final Map<String, Double> values = new HashMap<>();
        int rows;

        void add(Map<String, Double> row) {
            row.forEach((key, value) -> values.merge(key, value, Double::sum));
            rows++;
        }

        long agreeing(Map<String, Double> row) {
            return row.entrySet().stream()
                    .filter(cell -> cell.getValue() != 0
                            && Math.abs(values.getOrDefault(cell.getKey(), 0.0) - cell.getValue())
                                    <= 1e-6 * Math.abs(cell.getValue()))
                    .count();
        }
    }

    private final Sums all = new Sums();
    private final Sums above = new Sums();
    private Sums block = new Sums();
    private final Set<String> ids = new HashSet<>();
    private boolean numbered = true;

    /** A total may stand above its rows, so the amounts of all rows without such a word are needed first. */
    SumRows(Stream<Map<String, Double>> plainRows) {
        plainRows.forEach(all::add);
    }

    /** Whether the text can be nothing but the label of a row of sums. */
    static boolean isLabel(String text) {
        return LABEL.matcher(text).matches();
    }

    static boolean hasWord(String text) {
        return WORD.matcher(text).find();
    }

    Verdict next(Cell label, Map<String, Double> amounts, boolean byWordsAlone) {
        Verdict verdict = label.type() == Cell.Type.GUARDED || (byWordsAlone && !hasWord(label.text()))
                ? Verdict.DATA
                : judge(label.text(), amounts);
        if (verdict == Verdict.SUMS) {
            block = new Sums();
        } else {
            above.add(amounts);
            block.add(amounts);
            ids.add(label.text());
            numbered &= DIGIT.matcher(label.text()).find();
        }
        return verdict;
    }

    private Verdict judge(String label, Map<String, Double> amounts) {
        if (isLabel(label)) {
            return Verdict.SUMS;
        }
        if (hasWord(label)) {
            return Stream.of(block, above, all)
                            .anyMatch(sums -> sums.rows > 0
                                    && sums.agreeing(amounts) >= (sums.rows > 1 ? 1 : Math.max(1, amounts.size())))
                    ? Verdict.SUMS
                    : Verdict.DOUBTFUL;
        }

        int terms = Stream.of(block, above)
                .filter(sums -> sums.agreeing(amounts) == amounts.size())
                .mapToInt(sums -> sums.rows)
                .max()
                .orElse(0);
        if (terms < 2 || amounts.size() < (label.isEmpty() ? 1 : 2)) {
            return Verdict.DATA;
        }
        if (ids.contains(label)) {
            return label.isEmpty() ? Verdict.DOUBTFUL : Verdict.DATA;
        }
        boolean unlikeAnId = label.isEmpty()
                || PART.matcher(label).find()
                || (numbered && !DIGIT.matcher(label).find());
        return unlikeAnId
                        || (terms > 2
                                && amounts.size() > 2
                                && !DIGIT.matcher(label).find())
                ? Verdict.SUMS
                : Verdict.DOUBTFUL;
    }
}
