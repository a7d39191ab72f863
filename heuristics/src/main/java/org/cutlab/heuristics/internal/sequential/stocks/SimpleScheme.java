package org.cutlab.heuristics.internal.sequential.stocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutlab.coil.Level;
import org.cutlab.coil.Plan;
import org.cutlab.heuristics.internal.sequential.step.Pattern;
import org.cutlab.models.internal.mip.Program;
import org.cutlab.models.internal.mip.Sum;
import org.cutlab.models.internal.mip.Variable;
import org.cutlab.models.internal.slots.Slots;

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
        return (long) task.distinct().size() * task.slots().copies();
    }

    @Override
    public List<Bin> add(Program program, StockTask task, Start start) {
        Slots slots = task.slots();
        List<Pattern> distinct = task.distinct();
        List<List<Level>> given = slots.arrange(task.start().orElse(new Plan(List.of())));
        List<Bin> bins = new ArrayList<>();
        for (int k = 0; k < slots.copies(); k++) {
            Variable open = program.binary("c_" + k);
            if (slots.likePrevious(k)) {
                program.atLeast(Sum.of(bins.get(k - 1).open()).minus(1, open), 0);
            }
            List<Placement> placements = new ArrayList<>();
            for (Pattern level : distinct) {
                if (level.fits(task.instance().stock(slots.stock(k)))) {
                    Variable z = program.integer("z_" + placements.size() + "_" + k, slots.levels(k));
                    placements.add(new Placement(level, z));
                    given.get(k).stream()
                            .filter(cut -> cut.items().equals(level.items()))
                            .forEach(cut -> {
                                start.place(z, cut.length());
                                start.counts().put(open, 1);
                            });
                }
            }
            bins.add(new Bin(slots.stock(k), open, placements));
            if (task.instance().treatments() > 1) {
                treatOnce(program, k, slots.levels(k), placements, start);
            }
        }
        return bins;
    }

    private static void treatOnce(Program program, int k, int levels, List<Placement> placements, Start start) {
        Map<Integer, List<Variable>> byTreatment = new TreeMap<>();
        placements.forEach(placement -> byTreatment
                .computeIfAbsent(placement.level().treatment(), unseen -> new ArrayList<>())
                .add(placement.z()));
        Sum treatments = new Sum();
        byTreatment.forEach((g, z) -> {
            Variable treated = program.binary("t_" + g + "_" + k);
            program.atMost(Sum.of(z).minus(levels, treated), 0);
            treatments.plus(1, treated);
            if (z.stream().anyMatch(start.counts()::containsKey)) {
                start.counts().put(treated, 1);
            }
        });
        program.atMost(treatments, 1);
    }
}
