package org.cutlab.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Svg;

/** Names the columns that are not read. One that may carry a rule gets a message of its own. */
final class IgnoredColumns {
    private static final Pattern MATERIAL = Pattern.compile(
            "(?iu)material|matière|werkstoff|grade|alloy|temper|species|wood|decor|colou?r|finish\\b|coating|quality|treatment"
                    + "|profile|section|diam|\\bdia\\b|ø|durchmesser|gauge|^thick|^(type|kind|size|spec)\\b|güte|sorte|holz|essence");
    private static final Pattern SIZE = Pattern.compile("(?iu)width|height|depth|breite|höhe|^thick");
    private static final Pattern LIMIT = Pattern.compile(
            "(?i)thick|density|grain|rotat|trim|kerf|kni[fv]e|conflict|toleran|expansion|limit|\\b(min|max)");
    private static final Pattern UNIT = Pattern.compile("units?|einheit");
    /** Unlike a unit, which may also be a cabinet or a department. */
    private static final Pattern UNIT_OF_MEASURE =
            Pattern.compile("uom|unitofmeasure|(qty|quantity)unit|mengeneinheit");

    private static final Pattern LETTER = Pattern.compile("\\p{L}{2}|\\p{L}\\d|\\d\\p{L}");

    private final ReadTable table;
    private final List<ReadTable> neighbours;
    private final Faults faults;
    private final String sizeUnit;

    /**
     * @param neighbours the instance's other tables
     * @param sizeUnit the one that the instance's sizes are read in, or empty
     */
    IgnoredColumns(ReadTable table, List<ReadTable> neighbours, String sizeUnit, Faults faults) {
        this.sizeUnit = sizeUnit;
        this.table = table;
        this.neighbours = neighbours;
        this.faults = faults;
    }

    void warn(ReadOptions options) {
        List<Cell> plain = new ArrayList<>();
        for (OtherColumn column : table.others()) {
            Optional<String> doubt = column.values().isEmpty()
                    ? Optional.empty()
                    : units(column)
                            .or(() -> shared(column))
                            .or(() -> second(column))
                            .or(() -> named(column));
            doubt.ifPresentOrElse(
                    text -> options.warn(
                            place(column) + ": " + column.header().quoted() + " is ignored, though " + text),
                    () -> plain.add(column.header()));
        }
        table.raw().header().warnOfIgnored(plain, options);
    }

    private String place(OtherColumn column) {
        return table.place() + ", column " + Header.letters(column.index());
    }

    /** Each row's own unit would turn 4 tons into 4 pieces, or mix millimetres and inches. */
    private Optional<String> units(OtherColumn column) {
        if (!holdsUnits(column)) {
            return Optional.empty();
        }
        String remedy = "state the unit in the headers or the cells that it is for, as in 'weight (t)' or '1210 mm'";
        if (contradictsSizes(column) || contradictsCounts(column)) {
            faults.add(
                    place(column),
                    "CutLab does not read a column of units, and this one has "
                            + Svg.shorten(String.join(", ", column.values()), 60) + "; " + remedy);
        }
        return Optional.of("it may hold units; " + remedy);
    }

    private static boolean holdsUnits(OtherColumn column) {
        return (column.isNamed(UNIT) || column.isNamed(UNIT_OF_MEASURE))
                && !column.values().stream().allMatch(Remark::isPiece);
    }

    private static Stream<Unit> knownUnits(OtherColumn column) {
        return column.values().stream().flatMap(value -> Unit.parse(value).stream());
    }

    /** Whether it has several units, or another than the headers or the other tables. */
    private boolean contradictsSizes(OtherColumn column) {
        Stream<Unit> elsewhere = Stream.concat(
                Unit.parse(sizeUnit).stream(),
                neighbours.stream()
                        .flatMap(other -> other.others().stream())
                        .filter(IgnoredColumns::holdsUnits)
                        .flatMap(IgnoredColumns::knownUnits));
        Set<Unit> own = knownUnits(column).collect(Collectors.toSet());
        return own.size() > 1
                || elsewhere.anyMatch(
                        unit -> own.stream().anyMatch(mine -> mine.kind() == unit.kind() && !mine.equals(unit)));
    }

    private boolean contradictsCounts(OtherColumn column) {
        return table.raw().places().stream().anyMatch(place -> place.column().isCount())
                && column.values().stream()
                        .filter(value -> !Remark.isPiece(value))
                        .anyMatch(value -> Unit.parse(value)
                                .map(unit -> unit.kind() != Column.Kind.SIZE)
                                .orElse(Remark.isTons(value) || column.isNamed(UNIT_OF_MEASURE)));
    }

    private Optional<String> shared(OtherColumn column) {
        for (ReadTable other : neighbours) {
            Optional<String> value = Stream.concat(
                            other.others().stream().flatMap(theirs -> telling(column, theirs)),
                            common(column, other.texts(Materials.KEY)))
                    .findFirst();
            if (value.isPresent() && table.takes(Materials.KEY)) {
                return Optional.of(other.name() + " has its value '" + Svg.shorten(value.get(), 40)
                        + "' too; if the two must match, " + asMaterial());
            }
        }
        return Optional.empty();
    }

    /** The values of both columns. Numbers are equal by chance, unless the headers are equal too, or all of several are. */
    private static Stream<String> telling(OtherColumn column, OtherColumn theirs) {
        String name = Names.bare(column.header().text());
        boolean alike = (column.values().size() > 1 && theirs.values().containsAll(column.values()))
                || (column.rival().isEmpty()
                        && name.equals(Names.bare(theirs.header().text())));
        return common(column, theirs.values())
                .filter(text -> alike || LETTER.matcher(text).find());
    }

    private static Stream<String> common(OtherColumn column, Set<String> values) {
        return column.values().stream().filter(values::contains);
    }

    private Optional<String> second(OtherColumn column) {
        return column.rival()
                .filter(read -> !read.column().key().equals("id"))
                .map(read -> "it may be the " + read.column().key() + " too; to use it, delete the column '"
                        + read.match().heading() + "'");
    }

    private Optional<String> named(OtherColumn column) {
        String header = column.header().text();
        if (table.takes("depth") && SIZE.matcher(header).find()) {
            return Optional.of("it may be the depth; if it is, name the column depth");
        }
        if (MATERIAL.matcher(header).find()) {
            return Optional.of("it may tell materials apart; if it does, "
                    + (table.takes(Materials.KEY)
                            ? asMaterial()
                            : table.takes("quality")
                                    ? "put its values in the column quality"
                                    : "make an instance of each"));
        }
        return LIMIT.matcher(header).find()
                ? Optional.of("it may carry a rule, which the plan can then break")
                : Optional.empty();
    }

    private String asMaterial() {
        return table.texts(Materials.KEY).isEmpty()
                ? "name the column material in both tables"
                : "add its values to the column material in both tables";
    }
}
