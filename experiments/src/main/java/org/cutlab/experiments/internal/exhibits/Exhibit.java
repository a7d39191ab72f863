package org.cutlab.experiments.internal.exhibits;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutlab.experiments.internal.study.Section;

/**
 * A table or figure of one of the papers, and how to make it.
 *
 * @param experiments the names of those whose runs it needs
 * @param maker gives each file's content by its name's ending, from the experiments' runs in that order
 */
public record Exhibit(
        String name, String description, List<String> experiments, Function<List<Section>, Map<String, byte[]>> maker) {
    public static List<Exhibit> all() {
        return Stream.concat(Thesis.all().stream(), RelatedPapers.all().stream())
                .toList();
    }
}
