package org.cutlab.heuristics.internal.sequential.stocks;

import static org.cutlab.engines.Expression.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutlab.coil.Level;
import org.cutlab.coil.Plan;
import org.cutlab.engines.Model;
import org.cutlab.engines.Variable;
import org.cutlab.heuristics.internal.sequential.step.Pattern;
import org.cutlab.models.internal.StockCopies;

/**
 * The scheme of Luo (2022), models (4.16) and (5.6): z_jk counts the copies of distinct level j on stock k, without limit.
 *
 * <pre>
 * c_k ≥ c_{k+1}                                            stocks that are alike    (4.16f)
 * Σ_{j of treatment g} z_jk ≤ |J_k| t_gk,  Σ_g t_gk ≤ 1    each stock               (5.6b, 5.3c)
 * </pre>
 */
final class SimpleScheme implements Scheme {
    @Override
    public long size(StockTask task) {
        return (long) task.distinct().size() * task.stockCopies().copies();
    }

    @Override
    public List<Bin> add(Model model, StockTask task, Start start) {
        StockCopies stockCopies = task.stockCopies();
        List<Pattern> distinct = task.distinct();
        List<List<Level>> given = stockCopies.arrange(task.start().orElse(new Plan(List.of())));
        List<Bin> bins = new ArrayList<>();
        for (int k = 0; k < stockCopies.copies(); k++) {
            Variable open = model.binary("c", k);
            if (stockCopies.likePrevious(k)) {
                model.add(bins.get(k - 1).open().atLeast(open));
            }
            List<Placement> placements = new ArrayList<>();
            for (Pattern level : distinct) {
                if (task.allowed().test(level, stockCopies.stock(k))) {
                    Variable z = model.integer(0, stockCopies.levels(k), "z", placements.size(), k);
                    placements.add(new Placement(level, z));
                    given.get(k).stream()
                            .filter(cut -> cut.items().equals(level.items()))
                            .forEach(cut -> {
                                start.place(z, cut.length());
                                start.counts().put(open, 1);
                            });
                }
            }
            bins.add(new Bin(stockCopies.stock(k), open, placements));
            if (task.instance().treatments() > 1) {
                treatOnce(model, k, stockCopies.levels(k), placements, start);
            }
        }
        return bins;
    }

    private static void treatOnce(Model model, int k, int levels, List<Placement> placements, Start start) {
        Map<Integer, List<Variable>> byTreatment = new TreeMap<>();
        placements.forEach(placement -> byTreatment
                .computeIfAbsent(placement.level().treatment(), unseen -> new ArrayList<>())
                .add(placement.z()));
        List<Variable> treatments = new ArrayList<>();
        byTreatment.forEach((g, z) -> {
            Variable treated = model.binary("t", g, k);
            model.add(sum(z).atMost(treated.times(levels)));
            treatments.add(treated);
            if (z.stream().anyMatch(start.counts()::containsKey)) {
                start.counts().put(treated, 1);
            }
        });
        model.add(sum(treatments).atMost(1));
    }
}
