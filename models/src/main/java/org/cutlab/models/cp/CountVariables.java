package org.cutlab.models.cp;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cutlab.coil.Level;
import org.cutlab.engines.Expression;
import org.cutlab.engines.Model;
import org.cutlab.engines.Solution;
import org.cutlab.engines.Variable;
import org.cutlab.models.Grid;
import org.cutlab.models.StockLevel;

/** The variables of CP_CO: x_ijk counts order i's items on a level. */
public final class CountVariables extends LevelVariables {
    private final Model model;
    private final Map<StockLevel, Map<Integer, Variable>> counts = new HashMap<>();
    private final Map<Variable, Variable> lengths = new HashMap<>();

    CountVariables(Model model, Grid grid) {
        super(model, grid);
        this.model = model;
        for (StockLevel j : levels()) {
            Map<Integer, Variable> x = new TreeMap<>();
            orders().stream()
                    .filter(i -> across(i, j.copy()) > 0)
                    .forEach(i -> x.put(i, model.integer(0, across(i, j.copy()), "x", order(i).id(), j)));
            counts.put(j, Collections.unmodifiableMap(x));
        }
        List<StockLevel> levels = levels();
        orders().forEach(i -> model.decide(levels.stream()
                .map(j -> counts(j).get(i))
                .filter(Objects::nonNull)
                .toList()));
        model.decide(levels.stream().map(this::length).toList());
        model.decide(stocks().stream().map(this::treatment).toList());
    }

    /** x_ijk, for each order that fits the level's stock. */
    public Map<Integer, Variable> counts(StockLevel j) {
        return Objects.requireNonNull(counts.get(j));
    }

    @Override
    public Expression items(int i, StockLevel j) {
        return Objects.requireNonNullElse(counts(j).get(i), Expression.constant(0));
    }

    /** x_ijk y_jk. */
    @Override
    public Expression length(int i, StockLevel j) {
        Variable x = counts(j).get(i);
        return x == null ? Expression.constant(0) : lengths.computeIfAbsent(x, unseen -> model.product(x, length(j)));
    }

    @Override
    Map<Integer, Integer> items(StockLevel j, Solution solution) {
        return counts(j).entrySet().stream()
                .filter(x -> solution.count(x.getValue()) > 0)
                .collect(Collectors.toMap(Map.Entry::getKey, x -> solution.count(x.getValue())));
    }

    @Override
    protected void assign(List<List<Level>> levels, Map<Variable, Double> values) {
        super.assign(levels, values);
        levels().forEach(j -> counts(j)
                .forEach((i, x) -> values.put(x, (double) at(j, levels).items().getOrDefault(i, 0))));
    }
}
