package org.cutlab.experiments.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutlab.experiments.internal.store.Hashes;

/**
 * The runs of one variant. Tables and figures never mix variants.
 *
 * @param name the variant, behind its problem where a report has several
 * @param solvers in the order of the experiment
 */
public record Section(String name, List<String> solvers, List<Sample> samples) {
    public List<Column> columns() {
        return samples.stream().map(Sample::column).distinct().sorted().toList();
    }

    public List<Case> cases() {
        Map<String, Case> cases = new LinkedHashMap<>();
        samples.forEach(sample -> cases.putIfAbsent(sample.of().instance().hash(), sample.of()));
        return List.copyOf(cases.values());
    }

    /** Each solver's runs, in the order of {@link #solvers}. */
    public Map<String, List<Sample>> bySolver() {
        Map<String, List<Sample>> rows = new LinkedHashMap<>();
        solvers.forEach(solver -> rows.put(solver, new ArrayList<>()));
        samples.forEach(sample -> rows.computeIfAbsent(sample.solver(), solver -> new ArrayList<>())
                .add(sample));
        return rows;
    }

    /** The name of this section's file for a table or figure, without an ending. */
    public String fileName(String kind) {
        String safe = name.replaceAll("[^a-z0-9_-]", "_");
        return kind + "-"
                + (safe.equals(name) ? name : safe + "-" + Hashes.of(name).substring(0, 6));
    }
}
