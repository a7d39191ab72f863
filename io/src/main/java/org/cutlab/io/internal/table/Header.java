package org.cutlab.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Spelling;

/** Where a table's columns are: in the row near the top that names the most of them. */
final class Header {
    static final int SEARCHED_ROWS = 50;
    /** More than any export of a cut-list program has. Further columns are counted, and not looked into. */
    private static final int MOST_LISTED = 100;

    /** A column, with its index and what its header says of it. */
    record Place(int index, Names.Match match) {
        Column column() {
            return match.column();
        }
    }

    private final Row row;
    private final String sheet;
    private final List<Column> columns;
    private final List<Place> places = new ArrayList<>();
    /** By the index of a header that names a column a second time, the one that counts. */
    private final Map<Integer, Place> rivals = new HashMap<>();

    private Header(Row row, String sheet, List<Column> columns) {
        this.columns = columns;
        this.row = row;
        this.sheet = sheet;
    }

    /** Empty, with the faults noted, if the rows hold no complete header. */
    static Optional<Header> find(
            List<Row> top, List<Column> columns, String sheet, Faults faults, ReadOptions options) {
        Names names = new Names(columns);
        List<Integer> named = top.stream().map(names::countIn).toList();
        int most = named.stream().max(Comparator.naturalOrder()).orElse(0);
        if (most < Math.min(2, columns.size())) {
            faults.add(
                    sheet,
                    "has no header row with the columns "
                            + keys(columns.stream()
                                    .filter(column -> column.need().test(Set.of())))
                            + (top.isEmpty()
                                    ? ""
                                    : "; row " + top.get(named.indexOf(most)).number() + " has "
                                            + listed(
                                                    top.get(named.indexOf(most)).cells())));
            return Optional.empty();
        }

        int before = faults.count();
        Header header = new Header(top.get(named.indexOf(most)), sheet, columns);
        header.locate(names, options);
        header.dropSeconds(faults);
        header.requireAll(faults);
        if (faults.count() > before) {
            return Optional.empty();
        }
        header.places.forEach(place -> place.match().warn(sheet, options));
        return Optional.of(header);
    }

    Row row() {
        return row;
    }

    /** From left to right. */
    List<Place> places() {
        return places;
    }

    /** The first columns that are not read, yet without their values. */
    List<OtherColumn> others() {
        return unread().limit(MOST_LISTED)
                .mapToObj(index -> new OtherColumn(index, row.cell(index), Optional.ofNullable(rivals.get(index))))
                .toList();
    }

    /** Lists those of the {@link #others} that had no message of their own. */
    void warnOfIgnored(List<Cell> headers, ReadOptions options) {
        long more = unread().count() - MOST_LISTED;
        if (!headers.isEmpty() || more > 0) {
            String absent = keys(
                    absent().filter(column -> !column.late() || nearMiss(column).isPresent()));
            options.warn(sheet + ": ignored columns: " + listed(headers) + (more > 0 ? " and " + more + " more" : "")
                    + (absent.isEmpty() ? "" : "; optional columns not found: " + absent));
        }
    }

    private void locate(Names names, ReadOptions options) {
        IntStream.range(0, row.cells().size())
                .filter(index -> !row.cell(index).borrowed())
                .forEach(index ->
                        names.find(row.cell(index).text()).ifPresent(match -> places.add(new Place(index, match))));
        absent().filter(column -> !column.spare().isEmpty()).toList().forEach(column -> takeSpare(column, options));
        places.sort(Comparator.comparingInt(Place::index));
    }

    /** A header that another column has can be spared if that column has one of another name too. */
    private void takeSpare(Column column, ReadOptions options) {
        Names spare = new Names(List.of(Column.of(column.spare(), column.kind())));
        Set<Column> provided = places.stream()
                .filter(place -> spare.find(place.match().heading()).isEmpty())
                .map(Place::column)
                .collect(Collectors.toSet());
        Set<Integer> needed = places.stream()
                .filter(place -> !provided.contains(place.column()))
                .map(Place::index)
                .collect(Collectors.toSet());
        IntStream.range(0, row.cells().size())
                .filter(index -> !needed.contains(index))
                .boxed()
                .flatMap(index -> spare.find(row.cell(index).text()).map(match -> new Place(index, match)).stream())
                .min(Comparator.comparingInt(place -> place.match().rank()))
                .ifPresent(found -> {
                    places.removeIf(place -> place.index() == found.index());
                    places.add(new Place(found.index(), found.match().as(column, 0)));
                    options.warn(sheet + ": there is no column " + column.key() + ", so "
                            + row.cell(found.index()).quoted() + " is read as that");
                });
    }

    /** Of several headers for a column, the one nearest to its own name counts. */
    private void dropSeconds(Faults faults) {
        Map<Column, Place> best = new HashMap<>();
        places.forEach(place -> best.merge(
                place.column(),
                place,
                (first, later) -> later.match().rank() < first.match().rank() ? later : first));
        for (Place place : places) {
            Place first = Objects.requireNonNull(best.get(place.column()));
            rivals.put(place.index(), first);
            if (!first.equals(place) && first.match().rank() == place.match().rank()) {
                faults.add(
                        sheet + ", row " + row.number() + ", column " + letters(place.index()),
                        "a second column for " + place.column().key() + ", beside "
                                + row.cell(first.index()).quoted());
            }
        }
        places.retainAll(best.values());
    }

    private void requireAll(Faults faults) {
        String place = sheet + ", row " + row.number();
        Set<String> found = places.stream().map(known -> known.column().key()).collect(Collectors.toSet());
        absent().forEach(column -> {
            Optional<Cell> near = nearMiss(column);
            if (near.isPresent() && !column.late()) {
                faults.add(place, "unknown column " + near.get().quoted() + "; did you mean '" + column.key() + "'?");
            } else if (column.need().test(found)) {
                faults.add(place, "the column " + column.key() + " is missing; the headers are " + listed(row.cells()));
            }
        });
    }

    private Optional<Cell> nearMiss(Column column) {
        return unread().mapToObj(row::cell)
                .filter(cell -> Spelling.isTypo(Names.bare(cell.text()), Names.bare(column.key())))
                .findFirst();
    }

    private Stream<Place> of(Column column) {
        return places.stream().filter(place -> place.column().equals(column));
    }

    private Stream<Column> absent() {
        return columns.stream().filter(column -> of(column).findAny().isEmpty());
    }

    /** The indices of the headers that name no column. */
    private IntStream unread() {
        Set<Integer> taken = places.stream().map(Place::index).collect(Collectors.toSet());
        return IntStream.range(0, row.cells().size())
                .filter(index -> !taken.contains(index)
                        && !row.cell(index).isEmpty()
                        && !row.cell(index).borrowed());
    }

    private static String keys(Stream<Column> columns) {
        return columns.map(Column::key).collect(Collectors.joining(", "));
    }

    private static String listed(List<Cell> cells) {
        return cells.stream()
                .filter(cell -> !cell.isEmpty())
                .limit(MOST_LISTED)
                .map(Cell::quoted)
                .collect(Collectors.joining(", "));
    }

    /** A column's name in a spreadsheet, from its index from 0. */
    static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }
}
