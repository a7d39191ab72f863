package org.example.variations;

import java.util.stream.Stream;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.cutlab.engines.ChocoRun;
import org.cutlab.models.Formulation;
import org.cutlab.models.FormulationSolver;
import org.cutlab.models.cp.CountVariables;
import org.cutlab.models.cp.CountingCp;

/** cp-co with a search that fills one level after another as far as it can, without restarts. */
public final class FullestFirst extends FormulationSolver<CountVariables> {
    private static boolean search(ChocoRun choco, CountVariables v) {
        IntVar[] decisions = choco.variables(v.levels().stream()
                .flatMap(j -> Stream.concat(v.counts(j).values().stream(), Stream.of(v.length(j))))
                .toList());
        choco.solver().setSearch(Search.lastConflict(Search.inputOrderUBSearch(decisions)));
        return choco.loop();
    }

    @Override
    public String name() {
        return "cp-co-fullest";
    }

    @Override
    protected Formulation<CountVariables> formulation() {
        return CountingCp.formulation().withSearch("fullest", FullestFirst::search);
    }
}
