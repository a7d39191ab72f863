package org.cutlab.experiments.internal.exhibits;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.experiments.internal.store.RunRecord;
import org.cutlab.experiments.internal.study.Observation;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.tables.Cell;
import org.cutlab.experiments.internal.tables.Statistics;
import org.cutlab.experiments.internal.tables.Table;

/** Builds a table whose cells are means of fields in the runs' records, for figures that only one problem has. */
final class RecordTable {
    private record Field(
            Table.Heading heading, Predicate<ScoredRun> runs, ToDoubleFunction<ScoredRun> value, int decimals) {}

    private final List<Field> fields = new ArrayList<>();
    private final Map<String, JsonNode> records = new HashMap<>();

    JsonNode record(ScoredRun scored) {
        Observation run = scored.run();
        return records.computeIfAbsent(
                run.task().id(),
                id -> run.folder().record(run.task()).orElseThrow().json());
    }

    /** A column for the field at a JSON pointer, over the chosen runs of each row. */
    RecordTable column(String group, String heading, Predicate<ScoredRun> runs, String pointer, int decimals) {
        return column(
                group, heading, runs, scored -> RunRecord.number(record(scored).at(pointer)), decimals);
    }

    RecordTable column(String heading, String pointer, int decimals) {
        return column("", heading, scored -> true, pointer, decimals);
    }

    RecordTable column(
            String group, String heading, Predicate<ScoredRun> runs, ToDoubleFunction<ScoredRun> value, int decimals) {
        fields.add(new Field(new Table.Heading(group, heading), runs, value, decimals));
        return this;
    }

    /** Each function sorts the runs into rows; a second one can add rows of means. */
    Table build(
            String title,
            String explanation,
            String rowsAre,
            List<ScoredRun> scoredRuns,
            List<Function<ScoredRun, String>> labels) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Function<ScoredRun, String> label : labels) {
            scoredRuns.stream()
                    .collect(Collectors.groupingBy(label, LinkedHashMap::new, Collectors.toList()))
                    .forEach((name, own) -> rows.add(Stream.concat(
                                    Stream.of(Cell.label(name)), fields.stream().map(field -> cell(field, own)))
                            .toList()));
        }
        List<Table.Heading> headings = Stream.concat(
                        Stream.of(new Table.Heading("", rowsAre)),
                        fields.stream().map(Field::heading))
                .toList();
        return new Table(title, title, explanation, 1, headings, rows);
    }

    private static Cell cell(Field field, List<ScoredRun> row) {
        List<ScoredRun> runs = row.stream().filter(field.runs()).toList();
        boolean several =
                runs.stream().map(run -> run.of().instance().hash()).distinct().count() > 1;
        return Statistics.mean(
                runs.stream().mapToDouble(field.value()).toArray(), Math.max(field.decimals(), several ? 1 : 0), runs);
    }
}
