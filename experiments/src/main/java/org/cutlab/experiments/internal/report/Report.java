package org.cutlab.experiments.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cutlab.core.Registry;
import org.cutlab.experiments.internal.figures.Figure;
import org.cutlab.experiments.internal.figures.Figures;
import org.cutlab.experiments.internal.study.Section;
import org.cutlab.experiments.internal.study.Study;
import org.cutlab.experiments.internal.tables.Csv;
import org.cutlab.experiments.internal.tables.Macros;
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
        for (Section section : study.sections()) {
            Part part = new Part(section, Tables.of(section), figures(section, warnings));
            part.tables().forEach(table -> table.files("tables/" + table.name()).forEach(files::write));
            part.figures()
                    .forEach(figure ->
                            figure.picture().files("figures/" + figure.name()).forEach(files::write));
            parts.add(part);
        }
        files.write("macros.tex", Macros.of(study.sections()));
        Map<String, String> drawings = Drawings.write(study, registry, files);
        files.write("report.html", HtmlReport.render(study, parts, root, drawings));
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
