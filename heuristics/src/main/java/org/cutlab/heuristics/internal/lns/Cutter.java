package org.cutlab.heuristics.internal.lns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.coil.internal.Checker;
import org.cutlab.core.Budget;
import org.cutlab.models.internal.LengthProgram;

/** Has the solver cut a part, bounded by what the part may cost, and puts its plan into a draft. */
final class Cutter {
    /** What a run says of the part's size. */
    enum Difficulty {
        NOT_RUN,
        /** The solver finished. */
        EASY,
        /** It was stopped with a plan that is about as good as was asked, or better. */
        FAIR,
        /** It was stopped with a worse plan, or none. */
        HARD,
        TOO_LARGE
    }

    /**
     * What is asked of a part.
     *
     * @param floors the least total that each order must then have
     * @param allowance what its plan may add to the draft's objective
     * @param patience as for {@link InnerSolver#solve}
     */
    record Goal(IntToDoubleFunction floors, double allowance, double patience) {}

    /**
     * What came of a part.
     *
     * @param layouts the new ones; empty if there is no plan that suits the draft, which is then spoilt
     */
    record Result(Optional<List<Layout>> layouts, Difficulty difficulty) {
        static final Result NOT_RUN = new Result(Optional.empty(), Difficulty.NOT_RUN);
    }

    /** A widened window spans at least this share of its least total. */
    private static final double LEAST_SPAN = 0.04;

    /** A part's plan may pass its allowance by this share of its material's worth, which settling the lengths may win back. */
    private static final double SLACK = 0.02;

    final Edits edits;
    private final InnerSolver solver;
    private final Random random;
    private final Budget budget;

    Cutter(InnerSolver solver, Edits edits, Random random, Budget budget) {
        this.solver = solver;
        this.edits = edits;
        this.random = random;
        this.budget = budget;
    }

    /** A part whose slots are cut down to about so many levels each, where the edits allow it. */
    Optional<Part> part(Instance whole, List<Slot> slots, Map<Integer, Window> windows, int copies, int levels) {
        int repeats = edits.splices() ? Part.repeatsFor(levels, whole, slots, windows, copies) : 1;
        return Part.of(whole, slots, windows, copies, repeats);
    }

    Map<Integer, Window> windows(Draft draft, List<Integer> orders, IntToDoubleFunction floors, boolean widened) {
        Map<Integer, Window> windows = new LinkedHashMap<>();
        orders.forEach(i -> windows.put(i, window(draft, i, floors.applyAsDouble(i), widened)));
        return windows;
    }

    /**
     * The totals that take an order from what it has in a draft to its floor or more. A model on a grid may not hit a narrow window, so
     * that can be widened where the lengths are settled afterwards.
     */
    Window window(Draft draft, int i, double floor, boolean widened) {
        Order order = draft.instance.order(i);
        double least = draft.lack(i, floor);
        double span = Math.min(order.maxLength() / order.minLength() - 1, LEAST_SPAN) * least;
        double extra = widened && edits.lengths() ? Math.max(0, span - Math.max(0, draft.room(i) - least)) / 2 : 0;
        return new Window(least - extra, draft.room(i) + extra);
    }

    /** Solves a part and adds its plan to the draft. {@code present} is the part's plan before the step, if it had one. */
    Result cut(Draft draft, Part part, Goal goal, Optional<Plan> present) {
        double limit = goal.allowance() + SLACK * part.worth(draft.instance);
        double cutoff = limit / part.multiple();
        if (AreaBound.of(part.instance()) > cutoff) {
            return Result.NOT_RUN;
        }
        Instance instance = narrowed(part.instance(), cutoff);
        Optional<Plan> start = present.filter(plan -> solver.takesStarts())
                .flatMap(plan -> edits.lengths()
                        ? LengthProgram.optimise(instance, plan, budget)
                        : Optional.of(plan).filter(same -> Checker.holdsStrictly(instance, same)));
        InnerSolver.Answer answer = solver.solve(instance, start, cutoff, goal.patience());

        double before = draft.objective();
        Optional<List<Layout>> layouts = answer.plan()
                .map(plan -> part.addTo(draft, plan))
                .map(fresh -> edits.lengths() && !fresh.isEmpty()
                        ? Lengths.settle(draft, fresh, part.copies(), goal.floors(), random, budget)
                        : fresh)
                .filter(fresh -> part.orders().stream()
                        .allMatch(i -> draft.lack(i, goal.floors().applyAsDouble(i)) == 0 && !draft.isOverfull(i)));
        boolean good = layouts.isPresent() && draft.objective() - before <= limit;
        Difficulty difficulty = switch (answer.ending()) {
            case FINISHED -> Difficulty.EASY;
            case STOPPED -> good ? Difficulty.FAIR : Difficulty.HARD;
            case REFUSED -> Difficulty.TOO_LARGE;
        };
        return new Result(layouts, difficulty);
    }

    /** The part without the areas at which even the area bound passes the cutoff. That bounds a solver that takes no start, too. */
    static Instance narrowed(Instance part, double cutoff) {
        double slack = cutoff - AreaBound.of(part);
        Instance given = part.asGiven();
        List<Order> orders = new ArrayList<>();
        for (Order order : given.orders()) {
            int i = orders.size();
            double cheapest = IntStream.range(0, part.stocks().size())
                    .filter(k -> part.fits(i, k))
                    .mapToDouble(k -> part.stockAreaCost(k) + part.areaCost(i, k))
                    .min()
                    .orElse(0);
            double range =
                    slack / Math.abs(cheapest) * order.width() / part.order(i).width();
            double least = AreaBound.leastArea(order);
            double most = AreaBound.greatestArea(order);
            if (range < most - least) {
                orders.add(cheapest < 0 ? order.withArea(most - range, most) : order.withArea(least, least + range));
            } else {
                orders.add(order);
            }
        }
        return given.with(orders, given.stocks(), given.weights()).folded();
    }
}
