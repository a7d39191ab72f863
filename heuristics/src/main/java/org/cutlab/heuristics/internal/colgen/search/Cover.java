package org.cutlab.heuristics.internal.colgen.search;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutlab.heuristics.internal.colgen.data.Column;
import org.cutlab.heuristics.internal.colgen.data.Findings;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.heuristics.internal.colgen.master.Placed;
import org.cutlab.heuristics.internal.colgen.master.Subproblem;
import org.cutlab.heuristics.internal.colgen.master.Workbench;
import org.cutlab.models.internal.mip.OrTools;

/** For orders with one length each: the cheapest whole numbers of known columns that cover the demand, on SCIP. */
public final class Cover {
    private static final int MOST_COLUMNS = 1500;

    private final Workbench bench;
    private final Findings findings;
    private final Set<Column> pool = new LinkedHashSet<>();

    public Cover(Workbench bench, Findings findings) {
        this.bench = bench;
        this.findings = findings;
    }

    /** The oldest columns give way. */
    private void add(Column column) {
        pool.remove(column);
        pool.add(column);
        if (pool.size() > MOST_COLUMNS) {
            pool.remove(pool.iterator().next());
        }
    }

    public void run(List<Placed> seeds) {
        Shop shop = bench.shop();
        bench.takeSeen().forEach(this::add);
        seeds.forEach(placed -> add(placed.column()));
        findings.best().orElse(List.of()).forEach(this::add);
        MPSolver solver = OrTools.solver("SCIP");
        try {
            List<MPConstraint> counts = shop.types().stream()
                    .map(type -> solver.makeConstraint(0, type.count()))
                    .toList();
            List<MPConstraint> items = shop.demands().stream()
                    .map(demand -> solver.makeConstraint(demand.maxItems(), Double.POSITIVE_INFINITY))
                    .toList();
            Map<Column, MPVariable> times = new LinkedHashMap<>();
            for (Column column : pool) {
                MPVariable variable =
                        solver.makeIntVar(0, shop.type(column.type()).count(), "");
                counts.get(column.type()).setCoefficient(variable, 1);
                solver.objective()
                        .setCoefficient(variable, shop.type(column.type()).cost() / shop.costUnit());
                column.orders()
                        .distinct()
                        .forEach(i -> items.get(i)
                                .setCoefficient(
                                        variable,
                                        column.bands().stream()
                                                .mapToInt(band -> band.levels()
                                                        * band.pattern().countOf(i))
                                                .sum()));
                times.put(column, variable);
            }
            if (QuickMip.solve(solver, bench)) {
                double[] wanted = Subproblem.whole(shop).wanted();
                List<Column> plan = new ArrayList<>();
                times.forEach(
                        (column, variable) -> Collections.nCopies((int) Math.round(variable.solutionValue()), column)
                                .forEach(copy -> plan.add(ColumnRounding.within(shop, copy, wanted))));
                findings.offerPlan(plan.stream()
                        .filter(column -> !column.bands().isEmpty())
                        .toList());
            }
        } finally {
            solver.delete();
        }
    }
}
