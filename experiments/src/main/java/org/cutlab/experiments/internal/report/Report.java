package org.cutlab.experiments.internal.report;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.cutlab.core.Registry;
import org.cutlab.experiments.internal.study.Section;
import org.cutlab.experiments.internal.study.Study;
import org.cutlab.experiments.internal.tables.Csv;
import org.cutlab.experiments.internal.tables.Latex;
import org.cutlab.experiments.internal.tables.PlainText;
import org.cutlab.experiments.internal.tables.Table;
import org.cutlab.experiments.internal.tables.Tables;

/** Writes all of a study's files into a folder. */
public final class Report {
    private Report() {}

    public static void write(Study study, Registry registry, Path root, Consumer<String> warnings) {
        ReportFiles files = new ReportFiles(root);
        files.write("runs.csv", Csv.ofRuns(study.samples()));
        for (Section section : study.sections()) {
            for (Table table : Tables.of(section)) {
                files.write("tables/" + table.name() + ".csv", Csv.of(table));
                files.write("tables/" + table.name() + ".md", PlainText.markdown(table));
                files.write("tables/" + table.name() + ".tex", Latex.of(table));
            }
        }
        files.removeStale();
    }
}
