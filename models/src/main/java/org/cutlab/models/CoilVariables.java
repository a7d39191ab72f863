package org.cutlab.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cutlab.coil.Cut;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.Order;
import org.cutlab.coil.Plan;
import org.cutlab.core.InputException;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Solution;
import org.cutlab.engines.Variable;
import org.cutlab.models.internal.StockCopies;

/**
 * What the variables of every coil formulation have: the orders N, the stock copies K with a flag c_k each, and the way from a
 * solution to a plan and back. Stock copies that no plan can use are left out.
 *
 * <p>A rule over this class serves every formulation. It can ask for {@link #used}, {@link #items(int, StockCopy)}, {@link #items(int,
 * StockLevel)}, {@link #area(int, StockCopy)} and {@link #holds}. A question that a subclass leaves open is refused by the rule's name.
 */
public abstract class CoilVariables {
    private record OrderOnStock(int order, StockCopy stock) {}

    private final Model model;
    private final Instance instance;
    private final StockCopies copies;
    private final List<Integer> orders;
    private final List<StockCopy> stocks = new ArrayList<>();
    private final List<StockType> types = new ArrayList<>();
    private final Map<StockType, Variable> used = new HashMap<>();
    private final Map<OrderOnStock, Variable> holds = new HashMap<>();

    /** Declares c_k for each copy. To do without, extend {@link TypeVariables}. */
    protected CoilVariables(Model model, Instance instance) {
        this(model, instance, alike -> false);
    }

    CoilVariables(Model model, Instance instance, Predicate<StockType> pooled) {
        this.model = model;
        this.instance = instance.folded();
        this.copies = new StockCopies(this.instance);
        this.orders = IntStream.range(0, instance.orders().size()).boxed().toList();
        int[] seen = new int[instance.stocks().size()];
        int first = 0;
        for (int k = 0; k < copies.copies(); k++) {
            stocks.add(new StockCopy(this.instance, copies, k, ++seen[copies.stock(k)]));
            if (k + 1 == copies.copies() || !copies.likePrevious(k + 1)) {
                StockType alike = new StockType(stocks.subList(first, k + 1), copies.levels(k));
                if (pooled.test(alike)) {
                    declare(alike);
                } else {
                    alike.copies().forEach(copy -> declare(new StockType(List.of(copy), alike.mostLevels())));
                }
                first = k + 1;
            }
        }
    }

    private void declare(StockType type) {
        types.add(type);
        used.put(type, model.integer(0, type.count(), "c", type));
    }

    /** The {@link Instance#folded folded} one. */
    public final Instance instance() {
        return instance;
    }

    /** N, by the instance's numbers. */
    public final List<Integer> orders() {
        return orders;
    }

    public final Order order(int i) {
        return instance.order(i);
    }

    /** K. Copies that are alike are neighbours. */
    public final List<StockCopy> stocks() {
        requireSingleCopies();
        return Collections.unmodifiableList(stocks);
    }

    private void requireSingleCopies() {
        if (types.size() < stocks.size()) {
            throw refusal("single copies of a stock");
        }
    }

    private InputException refusal(String question) {
        return new InputException((model.currentRule().isEmpty() ? "the model" : "rule " + model.currentRule())
                + " asks about " + question + ", which " + getClass().getSimpleName() + " cannot tell");
    }

    final List<StockType> allTypes() {
        return Collections.unmodifiableList(types);
    }

    final StockType single(StockCopy k) {
        requireSingleCopies();
        return types.get(k.number());
    }

    final Variable usedOf(StockType t) {
        return Objects.requireNonNull(used.get(t));
    }

    final void forEachAlikeType(BiConsumer<StockType, StockType> pair) {
        IntStream.range(1, types.size())
                .filter(t -> copies.likePrevious(types.get(t).first().number()))
                .forEach(t -> pair.accept(types.get(t - 1), types.get(t)));
    }

    /** Hands over each copy with the next one, where the two can trade places in any plan. */
    public final void forEachAlike(BiConsumer<StockCopy, StockCopy> pair) {
        requireSingleCopies();
        forEachAlikeType((t, next) -> pair.accept(t.first(), next.first()));
    }

    /** Hands over each level with the next one on its stock. */
    public final void forEachNeighbour(BiConsumer<StockLevel, StockLevel> pair) {
        for (StockCopy k : stocks()) {
            List<StockLevel> levels = k.levels();
            IntStream.range(1, levels.size()).forEach(j -> pair.accept(levels.get(j - 1), levels.get(j)));
        }
    }

    /** All levels, stock by stock. */
    public final List<StockLevel> levels() {
        return stocks().stream().flatMap(k -> k.levels().stream()).toList();
    }

    /** c_k. */
    public final Variable used(StockCopy k) {
        return usedOf(single(k));
    }

    /** The number of the order's items on the level. A plan may list a stock's levels in another order. */
    public Expression items(int i, StockLevel j) {
        throw refusal("the items on a level");
    }

    /** The number of the order's items on the stock. */
    public Expression items(int i, StockCopy k) {
        return Expression.sum(k.levels(), j -> items(i, j));
    }

    /** The area that the order gets from the stock, in the {@link #instance}'s units. */
    public Expression area(int i, StockCopy k) {
        throw refusal("an order's area on a stock");
    }

    /** The area that the order gets from all stocks. */
    public Expression area(int i) {
        return Expression.sum(stocks(), k -> area(i, k));
    }

    /** 1 if the stock holds an item of the order, and otherwise 0. The first call adds the variable and its two rows. */
    public final Variable holds(int i, StockCopy k) {
        return holds.computeIfAbsent(new OrderOnStock(i, k), unseen -> {
            Variable flag = orderFlag(i, k);
            Expression items = items(i, k);
            model.add(items.atMost(flag.times(mostItems(i, k))));
            model.add(items.atLeast(flag));
            return flag;
        });
    }

    /** The binary that {@link #holds} ties to the items. A formulation that has one of its own returns that. */
    protected Variable orderFlag(int i, StockCopy k) {
        return model.binary("holds", order(i).id(), k);
    }

    /** |P_i|: the most items of the order on one level of the stock, and 0 if none fits. */
    public int across(int i, StockCopy k) {
        return copies.across(i, k.number());
    }

    /** The most items of the order on the whole stock. */
    public final int mostItems(int i, StockCopy k) {
        return (int) Math.min(order(i).maxItems(), (long) across(i, k) * copies.levels(k.number()));
    }

    /** α Σ_k L_k W_k c_k, where a price takes the place of α L_k W_k. */
    public final Expression stockCost() {
        return Expression.sum(stocks(), k -> used(k).times(instance.stockCost(k.stock())));
    }

    /** The problem's objective, with the scheduling cost. By default it follows from {@link #used} and {@link #area(int, StockCopy)}. */
    public Expression objective() {
        return stockCost()
                .plus(Expression.sum(
                        stocks(), k -> Expression.sum(orders, i -> area(i, k).times(instance.areaCost(i, k.stock())))));
    }

    /** The levels that a solution cuts from each stock, by its position. Those without items are then dropped. */
    protected abstract List<List<Level>> levelsOf(Solution solution);

    /** Puts into {@code values} what the variables are when each stock, by its position, has these levels. */
    protected void assign(List<List<Level>> levels, Map<Variable, Double> values) {
        types.forEach(t -> values.put(usedOf(t), (double) cutsOf(t, levels).size()));
        holds.forEach((on, flag) -> values.put(
                flag,
                levels.get(on.stock().number()).stream()
                                .anyMatch(level -> level.items().containsKey(on.order()))
                        ? 1.0
                        : 0.0));
    }

    /** The levels of each copy of the type that has any. */
    static List<List<Level>> cutsOf(StockType t, List<List<Level>> levels) {
        return t.copies().stream()
                .map(k -> levels.get(k.number()))
                .filter(cut -> !cut.isEmpty())
                .toList();
    }

    public final Plan plan(Solution solution) {
        return copies.plan(levelsOf(solution)::get);
    }

    /**
     * The variables' values in a plan, which need not be valid. Its cuts take the copies of their stocks in turn, so an empty cut
     * skips one, and its levels keep their order. The map may be changed.
     */
    public final Map<Variable, Double> values(Plan plan) {
        List<List<Level>> levels = new ArrayList<>(Collections.nCopies(stocks.size(), List.of()));
        List<StockCopy> free = new ArrayList<>(stocks);
        for (Cut cut : plan.cuts()) {
            StockCopy k = free.stream()
                    .filter(copy -> copy.stock() == cut.stock())
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "the model has no further copy of stock number " + cut.stock()));
            free.remove(k);
            levels.set(k.number(), cut.levels());
        }
        return values(levels);
    }

    /** The values of a valid plan, in the arrangement that the symmetry rules allow. */
    final Map<Variable, Double> start(Plan plan) {
        return values(copies.arrange(plan));
    }

    private Map<Variable, Double> values(List<List<Level>> levels) {
        Map<Variable, Double> values = new LinkedHashMap<>();
        assign(levels, values);
        return values;
    }

    /** The level at this place, or one without length and items. */
    protected static Level at(StockLevel j, List<List<Level>> levels) {
        List<Level> own = levels.get(j.copy().number());
        return j.position() < own.size() ? own.get(j.position()) : new Level(0, Map.of());
    }
}
