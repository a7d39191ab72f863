package org.example.plain;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cutlab.coil.CoilSolver;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.core.Budget;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameters;

/** A MIP in which each level holds one order. That leaves plans out, so it reports no bound. */
public final class PlainLevels implements CoilSolver {
    @Override
    public String name() {
        return "plain-levels";
    }

    @Override
    public String description() {
        return "One order to a level, on SCIP";
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        Loader.loadNativeLibraries();
        MPSolver mip = MPSolver.createSolver("SCIP");
        try (Budget.Registration ignored = budget.onCancel(mip::interruptSolve)) {
            List<MPConstraint> demand = new ArrayList<>();
            instance.orders().forEach(order -> demand.add(mip.makeConstraint(order.minArea(), order.maxArea())));
            List<Supplier<Cut>> cuts = new ArrayList<>();
            for (int k = 0; k < instance.stocks().size(); k++) {
                for (int copy = 0; copy < instance.stock(k).count(); copy++) {
                    cuts.add(addStock(mip, instance, k, demand));
                    budget.stopIfOver();
                }
            }
            listener.model(mip.numVariables(), mip.numConstraints());
            mip.setTimeLimit(1 + (long) (1000 * budget.remainingSeconds()));
            mip.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE"); // Ctrl-C is for CutLab to handle.
            if (!mip.solve().name().matches("OPTIMAL|FEASIBLE")) {
                return Outcome.reported();
            }
            List<Cut> plan = new ArrayList<>(cuts.stream().map(Supplier::get).toList());
            plan.removeIf(cut -> cut.levels().isEmpty());
            return Outcome.of(new Plan(plan));
        } finally {
            mip.delete();
        }
    }

    /** Adds one copy of stock k, and returns the way to read its levels from a solution. */
    private static Supplier<Cut> addStock(MPSolver mip, Instance instance, int k, List<MPConstraint> demand) {
        MPConstraint oneTreatment = mip.makeConstraint(0, 1);
        List<MPConstraint> room = new ArrayList<>();
        for (MPVariable used : mip.makeBoolVarArray(instance.treatments())) {
            oneTreatment.setCoefficient(used, 1);
            mip.objective().setCoefficient(used, instance.stockCost(k));
            room.add(notNegative(mip, instance.stock(k).length(), used));
        }
        List<Supplier<List<Level>>> blocks = new ArrayList<>();
        for (int i = 0; i < demand.size(); i++) {
            Order order = instance.order(i);
            double most = Math.min(instance.maxPartitions(), instance.stock(k).width() / order.width());
            for (int across = 1; across <= most; across++) {
                MPVariable levels = mip.makeIntVar(0, order.maxItems(), "");
                MPVariable length = mip.makeNumVar(0, instance.stock(k).length(), "");
                notNegative(mip, -order.minLength(), levels).setCoefficient(length, 1);
                notNegative(mip, order.maxLength(), levels).setCoefficient(length, -1);
                room.get(instance.treatment(i)).setCoefficient(length, -1);
                demand.get(i).setCoefficient(length, across * order.width());
                mip.objective().setCoefficient(length, across * order.width() * instance.areaCost(i, k));
                Map<Integer, Integer> items = Map.of(i, across);
                blocks.add(() -> {
                    int count = (int) Math.round(levels.solutionValue());
                    return Collections.nCopies(count, new Level(length.solutionValue() / count, items));
                });
            }
        }
        return () -> new Cut(k, blocks.stream().flatMap(b -> b.get().stream()).toList());
    }

    private static MPConstraint notNegative(MPSolver mip, double factor, MPVariable variable) {
        MPConstraint row = mip.makeConstraint(0, MPSolver.infinity());
        row.setCoefficient(variable, factor);
        return row;
    }
}
