package org.cutlab.experiments.internal.exhibits;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutlab.experiments.internal.study.Section;
import org.cutlab.experiments.internal.tables.Csv;
import org.cutlab.experiments.internal.tables.Latex;
import org.cutlab.experiments.internal.tables.PlainText;
import org.cutlab.experiments.internal.tables.Table;

/**
 * A table or figure of one of the papers, and how to make it.
 *
 * @param experiments the names of those whose runs it needs
 * @param maker gives each file's text by its name's ending, from the experiments' runs in that order
 */
public record Exhibit(
        String name, String description, List<String> experiments, Function<List<Section>, Map<String, String>> maker) {
    public static List<Exhibit> all() {
        return Stream.concat(Thesis.all().stream(), RelatedPapers.all().stream())
                .toList();
    }

    static Map<String, String> files(String part, Table table) {
        return Map.of(
                part + ".csv", Csv.of(table), part + ".md", PlainText.markdown(table), part + ".tex", Latex.of(table));
    }
}
