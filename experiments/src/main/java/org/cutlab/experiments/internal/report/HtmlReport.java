package org.cutlab.experiments.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.experiments.internal.figures.Figure;
import org.cutlab.experiments.internal.store.Manifest;
import org.cutlab.experiments.internal.study.Case;
import org.cutlab.experiments.internal.study.Improvements;
import org.cutlab.experiments.internal.study.Observation;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.study.Study;
import org.cutlab.experiments.internal.tables.Cell;
import org.cutlab.experiments.internal.tables.Table;

/** Fills the template of report.html, which escapes all text. The page needs no other file, but for the plans that it links. */
final class HtmlReport {
    private final RunData runs;
    private final Map<String, String> drawings;

    private HtmlReport(RunData runs, Map<String, String> drawings) {
        this.runs = runs;
        this.drawings = drawings;
    }

    /** {@code drawings} gives the files of the drawn plans by run. */
    static String render(Study study, List<Report.Part> parts, Path root, Map<String, String> drawings) {
        List<ScoredRun> scoredRuns = study.scoredRuns();
        HtmlReport report = new HtmlReport(new RunData(scoredRuns, root, drawings), drawings);
        Map<String, Object> page = new HashMap<>();
        page.put(
                "title",
                study.manifests().stream().map(Manifest::name).distinct().collect(Collectors.joining(" + ")));
        page.put("finished", scoredRuns.size());
        page.put(
                "plans",
                scoredRuns.stream().filter(scored -> scored.run().hasPlan()).count());
        page.put(
                "limits",
                study.manifests().stream()
                        .map(manifest -> manifest.limits().toString())
                        .distinct()
                        .collect(Collectors.joining("; ")));
        page.put("failed", !study.findings().isEmpty());
        page.put(
                "findings",
                study.findings().stream()
                        .map(finding ->
                                Map.of("text", finding.text(), "runs", report.runs.placesOf(finding.runs().stream())))
                        .toList());
        page.put(
                "cautions",
                Stream.concat(study.cautions().stream(), Improvements.of(study).stream())
                        .toList());
        page.put(
                "failedRuns",
                report.places(scoredRuns.stream()
                        .filter(scored -> scored.run().status().failed())
                        .toList()));
        page.put("allRuns", report.places(scoredRuns));
        page.put("parts", parts.stream().map(report::part).toList());
        page.put("sources", study.manifests().stream().map(Manifest::source).toList());
        page.put("environments", environments(scoredRuns));
        page.put("data", report.runs.toJson());
        page.put("style", resource("report.css"));
        page.put("script", resource("report.js"));
        return new DefaultMustacheFactory()
                .compile(new StringReader(resource("report.mustache")), "report")
                .execute(new StringWriter(), page)
                .toString();
    }

    private Map<String, Object> part(Report.Part part) {
        return Map.of(
                "name", part.section().name(),
                "anchor", part.section().fileName("variant"),
                "tables", part.tables().stream().map(this::table).toList(),
                "figures", part.figures().stream().map(HtmlReport::figure).toList(),
                "cases", part.section().cases().stream().map(this::instance).toList());
    }

    private Map<String, Object> table(Table table) {
        List<Map<String, Object>> headings = IntStream.range(0, table.headings().size())
                .mapToObj(i ->
                        Map.<String, Object>of("text", table.headings().get(i).text(), "label", i < table.labels()))
                .toList();
        List<Map<String, Object>> rows = table.rows().stream()
                .map(row -> Map.<String, Object>of(
                        "cells",
                        IntStream.range(0, row.size())
                                .mapToObj(i -> Map.of(
                                        "text",
                                        row.get(i).shown(),
                                        "best",
                                        row.get(i).best(),
                                        "label",
                                        i < table.labels(),
                                        "runs",
                                        places(row.get(i).runs())))
                                .toList()))
                .toList();
        return Map.of(
                "id", table.name(),
                "title", table.title(),
                "note", table.note(),
                "grouped", !table.spans().isEmpty(),
                "spans",
                        table.spans().stream()
                                .map(span -> Map.of("group", span.group(), "width", span.width()))
                                .toList(),
                "headings", headings,
                "rows", rows);
    }

    private static Map<String, String> figure(Figure figure) {
        return Map.of(
                "title", figure.title(),
                "note", figure.explanation(),
                "base64",
                        Base64.getEncoder()
                                .encodeToString(figure.picture().svg().getBytes(StandardCharsets.UTF_8)));
    }

    private Map<String, Object> instance(Case of) {
        return Map.of(
                "name", of.label(),
                "size", of.instance().size(),
                "runs", runs.placesOf(of.runs().stream().map(Observation::task)),
                "best", of.isInfeasible() ? "infeasible" : Cell.format(of.best(), 2),
                "bound", Cell.format(of.bound(), 2),
                "gap", Cell.format(of.gap(of.best()), 2),
                "solver", of.bestRun().map(run -> run.task().solver().label()).orElse(""),
                "drawing",
                        of.bestRun().map(run -> drawings.get(run.task().id())).orElse(""));
    }

    private static List<Map<String, Object>> environments(List<ScoredRun> scoredRuns) {
        Map<JsonNode, Integer> counts = new LinkedHashMap<>();
        scoredRuns.stream()
                .filter(scored -> !scored.run().published())
                .forEach(scored -> counts.merge(scored.run().environment(), 1, Integer::sum));
        List<Map<String, Object>> environments = new ArrayList<>();
        counts.forEach((json, count) -> {
            Map<String, Object> fields = new HashMap<>(Map.of("count", count));
            json.properties()
                    .forEach(
                            field -> fields.put(field.getKey(), field.getValue().asText()));
            fields.put(
                    "libraries",
                    json.path("libraries").valueStream().map(JsonNode::asText).collect(Collectors.joining(", ")));
            environments.add(fields);
        });
        return environments;
    }

    private String places(List<ScoredRun> scoredRuns) {
        return runs.placesOf(scoredRuns.stream().map(scored -> scored.run().task()));
    }

    private static String resource(String name) {
        try (InputStream file = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
