package org.cutlab.experiments.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cutlab.io.internal.Hashes;

/**
 * The runs of one variant. Tables and figures never mix variants.
 *
 * @param name the variant, behind its problem where a report has several
 * @param solvers in the order of the experiment
 * @param roster the solvers of all variants, also those that the report leaves out
 */
public record Section(String name, List<String> solvers, List<String> roster, List<ScoredRun> scoredRuns) {
    /** The number of the solver's colour and marker, which is the same in every figure. */
    public int look(String solver) {
        return roster.indexOf(solver);
    }

    public List<Column> columns() {
        return scoredRuns.stream().map(ScoredRun::column).distinct().sorted().toList();
    }

    /** Some of the runs, which keep the bounds and penalties of all. */
    public Section only(Predicate<ScoredRun> kept) {
        List<ScoredRun> left = scoredRuns.stream().filter(kept).toList();
        Set<String> rows = left.stream().map(ScoredRun::solver).collect(Collectors.toSet());
        return new Section(name, solvers.stream().filter(rows::contains).toList(), roster, left);
    }

    public List<Case> cases() {
        Map<String, Case> cases = new LinkedHashMap<>();
        scoredRuns.forEach(scored -> cases.putIfAbsent(scored.of().instance().hash(), scored.of()));
        return List.copyOf(cases.values());
    }

    /** Each solver's runs, in the order of {@link #solvers}. */
    public Map<String, List<ScoredRun>> bySolver() {
        Map<String, List<ScoredRun>> rows = new LinkedHashMap<>();
        solvers.forEach(solver -> rows.put(solver, new ArrayList<>()));
        scoredRuns.forEach(scored -> rows.computeIfAbsent(scored.solver(), solver -> new ArrayList<>())
                .add(scored));
        return rows;
    }

    /** The name of this section's file for a table or figure, without an ending. */
    public String fileName(String kind) {
        String safe = name.replaceAll("[^a-z0-9_-]", "_");
        return kind + "-"
                + (safe.equals(name) ? name : safe + "-" + Hashes.of(name).substring(0, 6));
    }
}
