package org.cutlab.io.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;

/** Matches the table of what is wanted with the table of what it is cut from. A grade or a diameter that both give joins the material. */
record Materials(ReadTable wanted, ReadTable stocks, Faults faults, ReadOptions options) {
    static final String KEY = "material";

    void settle() {
        Stream.of("grade", "diameter").forEach(this::join);
        for (String key : List.of(KEY, "thickness")) {
            if (wanted.texts(key).size() > 1 && stocks.texts(key).isEmpty()) {
                options.warn(stocks.place() + ": names no " + key + ", though the " + wanted.name()
                        + " have several, so any of them is cut from any of the " + stocks.name() + "; add the column "
                        + key);
            }
        }
    }

    /** Values that differ throughout mean two things, as the diameters of a roll and its parent do. Leftovers come joined already. */
    private void join(String property) {
        Optional<OtherColumn> ofWanted = column(wanted, property);
        Optional<OtherColumn> ofStocks = column(stocks, property);
        if (ofWanted.isEmpty()
                || !ofStocks.map(column -> !Collections.disjoint(
                                column.values(), ofWanted.get().values()))
                        .orElseGet(() -> stocks.texts(KEY).stream().anyMatch(text -> text.contains(property + " ")))) {
            return;
        }
        boolean named = !wanted.texts(KEY).isEmpty()
                || (ofStocks.isPresent() && !stocks.texts(KEY).isEmpty());
        join(wanted, ofWanted.get(), property, named);
        ofStocks.ifPresent(column -> join(stocks, column, property, named));
        options.warn(wanted.place() + ": " + ofWanted.get().header().quoted()
                + " is read as a part of the material, so it must equal that of the " + stocks.name());
    }

    private void join(ReadTable table, OtherColumn column, String property, boolean named) {
        table.others().remove(column);
        table.objects().forEach((row, object) -> {
            String value = column.in(row);
            if (named && object.has(KEY) == value.isEmpty()) {
                faults.add(
                        table.place() + ", row " + row,
                        "material and " + property + " are matched together, so give both or neither");
            } else if (!value.isEmpty() && !object.path(KEY).isPojo()) {
                object.put(KEY, (named ? object.path(KEY).asText() + ", " : "") + property + " " + value);
            }
        });
    }

    private static Optional<OtherColumn> column(ReadTable table, String property) {
        return table.others().stream()
                .filter(column -> column.property().equals(Optional.of(property))
                        && !column.values().isEmpty())
                .findFirst();
    }
}
