package org.cutlab.io.internal.table;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cutlab.io.internal.Numbers;

/** A column that is none of its table's own, with enough of its values to tell whether it may carry a rule. */
final class OtherColumn {
    /** Materials are far fewer, and the memory stays small. */
    private static final int MOST_VALUES = 1000;

    private static final Pattern DIAMETER =
            Pattern.compile("(bar|nominal)?(diameter|diam|dia|durchmesser)(mm|in)?|ø(mm)?");
    private static final Pattern GRADE = Pattern.compile("(steel|material)?grade");
    private static final Pattern MILLIMETRES = Pattern.compile("^[øØ⌀]\\h*|\\h*mm$");

    private final int index;
    private final Cell header;
    private final Optional<Header.Place> rival;
    private final Optional<String> property;
    private final Set<String> values = new LinkedHashSet<>();
    private final Map<Integer, String> byRow = new HashMap<>();

    /** @param rival the column that is read in its place, if the two headers mean the same */
    OtherColumn(int index, Cell header, Optional<Header.Place> rival) {
        this.index = index;
        this.header = header;
        this.rival = rival;
        String name = Names.bare(header.text());
        this.property = DIAMETER.matcher(name).matches()
                ? Optional.of("diameter")
                : GRADE.matcher(name).matches() ? Optional.of("grade") : Optional.empty();
    }

    void note(Row row) {
        Cell cell = row.cell(index);
        if (cell.isEmpty() || (property.isEmpty() && values.size() >= MOST_VALUES)) {
            return;
        }
        if (property.isPresent()) {
            String text = cell.type() == Cell.Type.NUMBER ? cell.text() : cell.shown();
            String value = Numbers.parse(
                            MILLIMETRES.matcher(text).replaceAll("").replace(',', '.'))
                    .filter(number -> property.get().equals("diameter"))
                    .map(Numbers::plain)
                    .orElse(text);
            byRow.put(row.number(), value);
            values.add(value);
        } else if (!values.contains(cell.text()) && !Flags.isNo(cell) && !CutListExports.isRowType(cell)) {
            values.add(cell.text());
        }
    }

    int index() {
        return index;
    }

    Cell header() {
        return header;
    }

    /** Whether its header is one of these, without case, spacing and punctuation. */
    boolean isNamed(Pattern names) {
        return names.matcher(Names.bare(header.text())).matches();
    }

    Optional<Header.Place> rival() {
        return rival;
    }

    /** The property of a material that it holds, if it does. */
    Optional<String> property() {
        return property;
    }

    /** Those that say something, unlike 0 or no. */
    Set<String> values() {
        return values;
    }

    /** A {@link #property}'s value in a row, or empty. */
    String in(int row) {
        return byRow.getOrDefault(row, "");
    }
}
