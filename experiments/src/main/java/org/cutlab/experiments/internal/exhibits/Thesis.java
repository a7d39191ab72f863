package org.cutlab.experiments.internal.exhibits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cutlab.experiments.internal.figures.Figure;
import org.cutlab.experiments.internal.figures.Figures;
import org.cutlab.experiments.internal.study.Measure;
import org.cutlab.experiments.internal.study.ScoredRun;
import org.cutlab.experiments.internal.study.Section;
import org.cutlab.experiments.internal.tables.Metric;
import org.cutlab.experiments.internal.tables.Table;

/** The tables and result figures of Luo (2022). */
final class Thesis {
    private static final List<String> VARIANTS = List.of("ff", "ffm", "ffms");

    private Thesis() {}

    static List<Exhibit> all() {
        List<Exhibit> all = new ArrayList<>();
        all.add(new Exhibit(
                "table-4.2",
                "The 28 sequential configurations, by gap",
                List.of("configurations"),
                runs -> Configurations.table(runs.get(0)).files("")));
        all.add(new Exhibit(
                "table-5.3",
                "Variables and constraints that treatments add",
                List.of("ff", "ffm"),
                runs -> added(runs, (part, table) -> table.files(part))));
        for (int v = 0; v < VARIANTS.size(); v++) {
            String appendix = "table-" + "BCD".charAt(v);
            all.add(table(appendix + ".1", VARIANTS.get(v), Metric.PLANS));
            all.add(gaps(appendix + ".2", VARIANTS.get(v)));
            all.add(table(appendix + ".3", VARIANTS.get(v), Metric.FIRST_PLAN_PENALISED));
        }
        all.add(figure("4.6", "ff", "Model sizes", Methods::isExact, "variables", "constraints", "model-memory"));
        all.addAll(outcomes("ff", "4.7", "4.8", "4.9", "4.10"));
        all.add(new Exhibit(
                "figure-5.2",
                "Table 5.3 as charts",
                List.of("ff", "ffm"),
                runs -> added(
                        runs,
                        (part, table) -> Figures.bySize(runs.get(1), table)
                                .map(picture -> picture.files(part))
                                .orElse(Map.of()))));
        all.addAll(outcomes("ffm", "5.3", "5.4", "5.5", "5.7"));
        all.add(
                all.size() - 1,
                figure("5.6", "ffm", "Best plans over time, exact models", Methods::isExact, "best-over-time"));
        all.addAll(outcomes("ffms", "6.3", "6.4", "6.5", "6.6"));
        return all;
    }

    private static Exhibit table(String name, String variant, Metric metric) {
        return new Exhibit(
                name,
                metric.title() + ", " + variant,
                List.of(variant),
                runs -> metric.table(runs.get(0)).files(""));
    }

    private static Exhibit gaps(String name, String variant) {
        Exhibit plain = table(name, variant, Metric.THESIS_GAP_PENALISED);
        return new Exhibit(name, plain.description(), plain.experiments(), runs -> {
            Map<String, byte[]> files = new TreeMap<>(plain.maker().apply(runs));
            files.putAll(Metric.GAP_PENALISED.table(runs.get(0)).files("-cost"));
            files.putAll(GapSources.table(runs.get(0)).files("-sources"));
            return files;
        });
    }

    private static List<Exhibit> outcomes(String variant, String plans, String times, String gaps, String best) {
        return List.of(
                figure(plans, variant, "Plans found", Methods::isCompared, "plans"),
                figure(times, variant, "Time to first plan", Methods::isCompared, "first-plan-penalised"),
                figure(gaps, variant, "Thesis gap", Methods::isCompared, "thesis-gap"),
                figure(
                        best,
                        variant,
                        "Best plans over time",
                        run -> Methods.isCompared(run) && Methods.isInThesis(run),
                        "best-over-time"));
    }

    private static Exhibit figure(
            String number, String variant, String title, Predicate<ScoredRun> shown, String... kinds) {
        return new Exhibit("figure-" + number, title + ", " + variant, List.of(variant), runs -> {
            Section section = runs.get(0).only(shown);
            Map<String, byte[]> files = new TreeMap<>();
            for (Figure figure : Figures.of(section)) {
                Stream.of(kinds)
                        .filter(kind -> figure.name().equals(section.fileName(kind)))
                        .forEach(kind -> files.putAll(figure.picture().files(kinds.length > 1 ? "-" + kind : "")));
            }
            return files;
        });
    }

    private static Map<String, byte[]> added(List<Section> runs, BiFunction<String, Table, Map<String, byte[]>> form) {
        Map<String, byte[]> files = new TreeMap<>();
        files.putAll(form.apply("-variables", AddedSize.table(runs.get(0), runs.get(1), Measure.VARIABLES)));
        files.putAll(form.apply("-constraints", AddedSize.table(runs.get(0), runs.get(1), Measure.CONSTRAINTS)));
        return files;
    }
}
