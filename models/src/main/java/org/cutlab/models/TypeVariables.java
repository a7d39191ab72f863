package org.cutlab.models;

import static org.cutlab.engines.Expression.sum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.internal.AreaBound;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Solution;
import org.cutlab.engines.Variable;

/**
 * Variables on stock types, with a whole number c_t for each and nothing for its single copies. A subclass says what is cut from a
 * type, and gets the objective, which knows rewinding too. A question about one copy is answered only if no type has several.
 */
public abstract class TypeVariables extends CoilVariables {
    /** @param pooled whether these copies share their variables; if not, each becomes a type of its own */
    protected TypeVariables(Model model, Instance instance, Predicate<StockType> pooled) {
        super(model, instance, pooled);
    }

    /** T. Types that are alike are neighbours. */
    public final List<StockType> types() {
        return allTypes();
    }

    /** c_t: how many of its copies are cut. */
    public final Variable used(StockType t) {
        return usedOf(t);
    }

    /** The number of the order's items on all copies of the type. */
    public abstract Expression items(int i, StockType t);

    /** The area that the order gets from them. */
    public abstract Expression area(int i, StockType t);

    /** The sum of the lengths of their levels. */
    public abstract Expression length(StockType t);

    /** The levels of each copy that a solution cuts. */
    protected abstract List<List<Level>> cuts(StockType t, Solution solution);

    /** Puts into {@code values} what the type's variables are when its copies have these levels. Without it a start is only partial. */
    protected void assign(StockType t, List<List<Level>> cuts, Map<Variable, Double> values) {}

    @Override
    public final Expression items(int i, StockCopy k) {
        return items(i, typeOf(k));
    }

    @Override
    public final Expression area(int i, StockCopy k) {
        return area(i, typeOf(k));
    }

    @Override
    public final Expression area(int i) {
        return sum(types(), t -> area(i, t));
    }

    @Override
    public final Expression objective() {
        Instance instance = instance();
        return sum(
                        types(),
                        t -> instance.stock(t.stock()).rewind()
                                ? length(t).times(instance.lengthCost(t.stock()))
                                : used(t).times(instance.stockCost(t.stock())))
                .plus(sum(orders(), this::areaCost));
    }

    /** An area that every plan delivers is priced as a constant. Often only stocks are then left, which an engine can count. */
    private Expression areaCost(int i) {
        List<StockType> fitting =
                types().stream().filter(t -> instance().fits(i, t.stock())).toList();
        double least = AreaBound.leastArea(order(i));
        double shared = least < AreaBound.greatestArea(order(i))
                ? 0
                : fitting.stream()
                        .mapToDouble(t -> instance().areaCost(i, t.stock()))
                        .min()
                        .orElse(0);
        return sum(fitting, t -> area(i, t).times(instance().areaCost(i, t.stock()) - shared))
                .plus(shared * least);
    }

    /** Cuts for which a type has no copies go on its last one, where the checker sees them. */
    @Override
    protected final List<List<Level>> levelsOf(Solution solution) {
        List<List<Level>> byCopy = new ArrayList<>();
        for (StockType t : types()) {
            List<List<Level>> cuts = new ArrayList<>(cuts(t, solution));
            cuts.addAll(Collections.nCopies(Math.max(0, t.count() - cuts.size()), List.of()));
            byCopy.addAll(cuts.subList(0, t.count() - 1));
            byCopy.add(cuts.subList(t.count() - 1, cuts.size()).stream()
                    .flatMap(List::stream)
                    .toList());
        }
        return byCopy;
    }

    @Override
    protected final void assign(List<List<Level>> levels, Map<Variable, Double> values) {
        super.assign(levels, values);
        types().forEach(t -> assign(t, cutsOf(t, levels), values));
    }

    /** The type that is this copy alone. */
    protected final StockType typeOf(StockCopy k) {
        return single(k);
    }
}
