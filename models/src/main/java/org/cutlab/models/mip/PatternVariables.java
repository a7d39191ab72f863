package org.cutlab.models.mip;

import static org.cutlab.engines.Expression.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Level;
import org.cutlab.coil.internal.Noise;
import org.cutlab.core.InputException;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Solution;
import org.cutlab.engines.Variable;
import org.cutlab.models.LevelPattern;
import org.cutlab.models.StockCopy;
import org.cutlab.models.StockLevel;
import org.cutlab.models.StockType;
import org.cutlab.models.TypeVariables;

/**
 * The variables of {@link PatternMip}. Copies are pooled only where any |J_t| levels fit one of them. Otherwise, levels that fit the length of
 * several copies together need not fit them one by one.
 */
public final class PatternVariables extends TypeVariables {
    /**
     * The levels of one pattern on one type.
     *
     * @param levels n_pt, their number
     * @param length y_pt, the sum of their lengths. It is a variable only if the pattern has a choice of lengths.
     */
    public record Block(StockType type, LevelPattern pattern, Variable levels, Expression length) {}

    private final Model model;
    private final Map<StockType, List<Block>> blocks = new HashMap<>();
    private final Map<StockType, Map<Integer, Variable>> treated = new HashMap<>();
    private final Map<StockCopy, List<List<Variable>>> places = new HashMap<>();

    PatternVariables(Model model, Instance instance, int mostBlocks, boolean onTypes) {
        super(model, instance, t -> onTypes && takesAnyLevels(instance, t));
        this.model = model;
        Map<Integer, List<LevelPattern>> patterns = patternsByStock(mostBlocks);
        for (StockType t : types()) {
            List<LevelPattern> own = Objects.requireNonNull(patterns.get(t.stock()));
            blocks.put(t, own.stream().map(p -> declare(t, p)).toList());
            Map<Integer, Variable> flags = new TreeMap<>();
            if (t.mostLevels() > 1
                    && own.stream().anyMatch(p -> p.treatment() != own.get(0).treatment())) {
                own.forEach(p -> flags.computeIfAbsent(p.treatment(), g -> model.integer(0, t.count(), "z", g, t)));
            }
            treated.put(t, flags);
        }
    }

    /** So it is with one level on a stock, or with orders that all have one length. */
    private static boolean takesAnyLevels(Instance instance, StockType t) {
        return IntStream.range(0, instance.orders().size())
                .filter(i -> instance.fits(i, t.stock()))
                .mapToDouble(i -> Math.min(t.length(), instance.order(i).maxLength()))
                .noneMatch(longest -> Noise.exceeds(t.mostLevels() * longest, t.length()));
    }

    /** All are listed before any gets a variable, so that a refusal is quick. */
    private Map<Integer, List<LevelPattern>> patternsByStock(int mostBlocks) {
        Map<Integer, Long> types =
                types().stream().collect(Collectors.groupingBy(StockType::stock, TreeMap::new, Collectors.counting()));
        Map<Integer, List<LevelPattern>> patterns = new HashMap<>();
        long left = mostBlocks;
        for (Map.Entry<Integer, Long> stock : types.entrySet()) {
            model.budget().stopIfOver();
            List<LevelPattern> own = LevelPattern.upTo((int) (left / stock.getValue()), instance(), stock.getKey())
                    .orElseThrow(() -> new InputException("the stocks have more than " + mostBlocks
                            + " level patterns in all, too many to list; raise the parameter patterns, or solve in"
                            + " parts with lns:on=mip-pattern"));
            patterns.put(stock.getKey(), own);
            left -= own.size() * stock.getValue();
        }
        return patterns;
    }

    private Block declare(StockType t, LevelPattern p) {
        long most = t.count() * Math.min(t.mostLevels(), Noise.times(p.shortest(), t.length()));
        for (int i : p.items().keySet()) {
            most = Math.min(most, order(i).maxItems() / p.items(i));
        }
        Variable n = model.integer(0, most, "n", t, p);
        Expression y = p.shortest() == p.longest()
                ? n.times(p.shortest())
                : model.real(0, Math.min(t.count() * t.length(), n.most() * p.longest()), "y", t, p);
        return new Block(t, p, n, y);
    }

    public List<Block> blocks(StockType t) {
        return Objects.requireNonNull(blocks.get(t));
    }

    /** Those of all types. */
    public List<Block> blocks() {
        return types().stream().flatMap(t -> blocks(t).stream()).toList();
    }

    /** z_gt by treatment: how many copies get it. There are none where no two treatments can meet on the stock. */
    public Map<Integer, Variable> treated(StockType t) {
        return new TreeMap<>(Objects.requireNonNull(treated.get(t)));
    }

    private List<Block> blocks(int i, StockType t) {
        return blocks(t).stream().filter(b -> b.pattern().items(i) > 0).toList();
    }

    @Override
    public Expression items(int i, StockType t) {
        return sum(blocks(i, t), b -> b.levels().times(b.pattern().items(i)));
    }

    @Override
    public Expression area(int i, StockType t) {
        return sum(blocks(i, t), b -> b.length().times(b.pattern().items(i) * order(i).width()));
    }

    @Override
    public Expression length(StockType t) {
        return sum(blocks(t), Block::length);
    }

    /** The first call for a stock adds a binary for each of its patterns and levels. */
    @Override
    public Expression items(int i, StockLevel j) {
        List<Block> own = blocks(typeOf(j.copy()));
        List<Variable> here =
                places.computeIfAbsent(j.copy(), k -> place(own, k)).get(j.position());
        return sum(
                IntStream.range(0, own.size()).boxed().toList(),
                p -> here.get(p).times(own.get(p).pattern().items(i)));
    }

    /** u_jp says that level j has pattern p: Σ_p u_jp ≤ 1 and Σ_j u_jp = n_p. */
    private List<List<Variable>> place(List<Block> own, StockCopy k) {
        List<List<Variable>> u = k.levels().stream()
                .map(j ->
                        own.stream().map(b -> model.binary("u", j, b.pattern())).toList())
                .toList();
        u.forEach(level -> model.add(sum(level).atMost(1)));
        IntStream.range(0, own.size())
                .forEach(p -> model.add(
                        sum(u, level -> level.get(p)).equalTo(own.get(p).levels())));
        return u;
    }

    @Override
    protected List<List<Level>> cuts(StockType t, Solution solution) {
        Map<Integer, List<Level>> byTreatment = new TreeMap<>();
        for (Block b : blocks(t)) {
            byTreatment
                    .computeIfAbsent(b.pattern().treatment(), g -> new ArrayList<>())
                    .addAll(b.pattern().levels(solution.count(b.levels()), solution.value(b.length())));
        }
        List<List<Level>> cuts = new ArrayList<>();
        for (List<Level> levels : byTreatment.values()) {
            for (int first = 0; first < levels.size(); first += t.mostLevels()) {
                cuts.add(levels.subList(first, Math.min(levels.size(), first + t.mostLevels())));
            }
        }
        return cuts;
    }

    /** A level whose items are no pattern is left out. */
    @Override
    protected void assign(StockType t, List<List<Level>> cuts, Map<Variable, Double> values) {
        Map<Map<Integer, Integer>, List<Level>> byItems =
                cuts.stream().flatMap(List::stream).collect(Collectors.groupingBy(Level::items));
        treated(t)
                .forEach((g, z) -> values.put(z, (double)
                        cuts.stream().filter(cut -> hasTreatment(cut, g)).count()));
        for (Block b : blocks(t)) {
            List<Level> levels = byItems.getOrDefault(b.pattern().items(), List.of());
            values.put(b.levels(), (double) levels.size());
            if (b.length() instanceof Variable y) {
                values.put(y, levels.stream().mapToDouble(Level::length).sum());
            }
        }
    }

    private boolean hasTreatment(List<Level> cut, int g) {
        return cut.stream()
                .flatMap(level -> level.items().keySet().stream())
                .anyMatch(i -> instance().treatment(i) == g);
    }
}
