package org.cutlab.experiments.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cutlab.core.Registry;
import org.cutlab.experiments.internal.figures.Figure;
import org.cutlab.experiments.internal.figures.Figures;
import org.cutlab.experiments.internal.study.Section;
import org.cutlab.experiments.internal.study.Study;
import org.cutlab.experiments.internal.tables.Csv;
import org.cutlab.experiments.internal.tables.Latex;
import org.cutlab.experiments.internal.tables.PlainText;
import org.cutlab.experiments.internal.tables.Table;
import org.cutlab.experiments.internal.tables.Tables;

/** Writes all of a study's files into a folder. */
public final class Report {
    /** What the report shows of one variant. */
    record Part(Section section, List<Table> tables, List<Figure> figures) {}

    private Report() {}

    public static void write(Study study, Registry registry, Path root, Consumer<String> warnings) {
        ReportFiles files = new ReportFiles(root);
        files.write("runs.csv", Csv.ofRuns(study.scoredRuns()));
        List<Part> parts = new ArrayList<>();
        Map<String, String> drawings = new HashMap<>();
        for (Section section : study.sections()) {
            Part part = new Part(section, Tables.of(section), figures(section, warnings));
            for (Table table : part.tables()) {
                files.write("tables/" + table.name() + ".csv", Csv.of(table));
                files.write("tables/" + table.name() + ".md", PlainText.markdown(table));
                files.write("tables/" + table.name() + ".tex", Latex.of(table));
            }
            part.figures().forEach(figure -> files.write("figures/" + figure.name() + ".svg", figure.svg()));
            section.cases()
                    .forEach(of -> of.bestRun()
                            .ifPresent(run -> Study.draw(run, registry).ifPresent(svg -> {
                                String name = "plans/" + run.task().id() + ".svg";
                                files.write(name, svg);
                                drawings.put(run.task().id(), name);
                            })));
            parts.add(part);
        }
        files.write("report.html", HtmlReport.render(study, parts, drawings));
        files.removeStale();
    }

    private static List<Figure> figures(Section section, Consumer<String> warnings) {
        if (!Figures.canBeDrawn()) {
            warnings.accept("no figures for " + section.name()
                    + ": Java finds no fonts here; install fontconfig and a font, or report elsewhere");
        }
        return Figures.of(section);
    }
}
