package org.example.plain;

import java.util.*;
import java.util.stream.*;
import org.cutlab.coil.*;
import org.cutlab.engines.*;
import org.cutlab.models.*;

/** A whole model: each stock has n levels of each pattern p, which are y long together. */
final class Blocks extends CoilVariables {
    private record Block(LevelPattern p, Variable n, Variable y) {}

    static final Formulation<Blocks> FORMULATION = Formulation.withRealLengths(
            (model, instance, parameters) -> new Blocks(model, instance),
            List.of(Rule.defining("lengths", Blocks::lengths), Rule.defining("fit", Blocks::fit), CoilRules.AREAS));
    private final List<List<Block>> byStock = new ArrayList<>();

    private Blocks(Model model, Instance instance) {
        super(model, instance);
        for (StockCopy k : stocks()) {
            byStock.add(new ArrayList<>());
            for (LevelPattern p : LevelPattern.all(2000, instance, k.stock())) {
                Variable n = model.integer(0, k.levels().size(), "n", k, p);
                byStock.get(k.number()).add(new Block(p, n, model.real(0, k.length(), "y", k, p)));
            }
        }
    }

    private static void lengths(Model model, Blocks v) {
        for (Block b : v.byStock.stream().flatMap(List::stream).toList()) {
            model.add(b.y.atLeast(b.n.times(b.p.shortest())));
            model.add(b.y.atMost(b.n.times(b.p.longest())));
        }
    }

    private static void fit(Model model, Blocks v) {
        for (StockCopy k : v.stocks()) {
            var groups = v.byStock.get(k.number()).stream().collect(Collectors.groupingBy(b -> b.p.treatment()));
            Variables z = model.binaries("z", k, groups.keySet());
            groups.forEach((g, own) ->
                    model.add(Expression.sum(own, Block::y).atMost(z.get(g).times(k.length()))));
            model.add(z.sum().atMost(v.used(k)));
        }
    }

    @Override
    public Expression area(int i, StockCopy k) {
        return Expression.sum(byStock.get(k.number()), b -> b.y.times(b.p.items(i) * order(i).width()));
    }

    @Override
    protected List<List<Level>> levelsOf(Solution solution) {
        return byStock.stream()
                .map(blocks -> blocks.stream()
                        .flatMap(b -> b.p.levels(solution.count(b.n), solution.value(b.y)).stream())
                        .toList())
                .toList();
    }
}
