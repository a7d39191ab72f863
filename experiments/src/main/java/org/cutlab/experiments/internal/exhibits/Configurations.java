package org.cutlab.experiments.internal.exhibits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cutlab.experiments.internal.study.Column;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.study.Section;
import org.cutlab.experiments.internal.tables.Cell;
import org.cutlab.experiments.internal.tables.Merit;
import org.cutlab.experiments.internal.tables.Metric;
import org.cutlab.experiments.internal.tables.Table;

/** Table 4.2 of Luo (2022), with every configuration. */
final class Configurations {
    private Configurations() {}

    static Table table(Section all) {
        Section section = all.only(Methods::isSequential);
        List<String> groups =
                section.columns().stream().map(Column::group).distinct().toList();
        List<Table.Heading> headings = new ArrayList<>(List.of(new Table.Heading("", "solver")));
        groups.forEach(group ->
                Stream.of("thesis gap", "plans").forEach(text -> headings.add(new Table.Heading(group, text))));
        List<List<Cell>> rows = new ArrayList<>();
        section.bySolver().forEach((solver, runs) -> {
            List<Cell> row = new ArrayList<>(List.of(Cell.label(solver)));
            for (String group : groups) {
                List<ScoredRun> own = runs.stream()
                        .filter(run -> run.column().group().equals(group))
                        .toList();
                row.add(Metric.THESIS_GAP_PENALISED.of(own));
                row.add(Metric.PLANS.of(own));
            }
            rows.add(row);
        });
        rows.sort(Comparator.comparingDouble(row -> row.get(1).value()));
        return new Table(
                        "configurations",
                        "Sequential configurations, " + section.name(),
                        Metric.THESIS_GAP_PENALISED.explanation(),
                        1,
                        headings,
                        rows)
                .marked(column -> column % 2 == 1 ? Merit.LEAST : Merit.GREATEST);
    }
}
