package org.cutlab.experiments.internal.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cutlab.experiments.internal.study.Section;

/** The cells of the summary tables as LaTeX macros, for the figures that a paper quotes in its text. */
public final class Macros {
    private static final String DEFINITIONS = """
  % \\cutlab{KEY} prints the figure that is set for KEY below.
  \\providecommand\\cutlabset[2]{\\expandafter\\def\\csname cutlab/\\detokenize{#1}\\endcsname{#2}}
  \\providecommand\\cutlab[1]{\\ifcsname cutlab/\\detokenize{#1}\\endcsname\\csname cutlab/\\detokenize{#1}\\endcsname\\else\\errmessage{No CutLab figure \\detokenize{#1}}\\fi}
  """;

    private Macros() {}

    /** A key is the variant, the solver and the column, joined by slashes. */
    public static String of(List<Section> sections) {
        StringBuilder text = new StringBuilder(DEFINITIONS);
        Set<String> taken = new HashSet<>();
        for (Section section : sections) {
            Table table = Summary.table(section);
            for (List<Cell> row : table.rows()) {
                String name = key(section.name()) + "/" + key(row.get(0).text());
                String unique = name;
                for (int n = 2; !taken.add(unique); n++) {
                    unique = name + "-" + n;
                }
                for (int c = table.labels(); c < row.size(); c++) {
                    text.append("\\cutlabset{" + unique + "/"
                            + key(table.headings().get(c).text()) + "}{" + Latex.value(row.get(c))
                            + (row.get(c).partial() ? "\\ensuremath{^*}" : "") + "}\n");
                }
            }
        }
        return text.toString();
    }

    private static String key(String text) {
        return text.replaceAll("[^\\w.,:=+()-]+", "-");
    }
}
