package org.cutlab.colgen.internal.primal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Incumbent;
import org.cutlab.colgen.internal.data.Step;
import org.cutlab.colgen.internal.data.StockPrices;
import org.cutlab.colgen.internal.relaxation.PricingContext;
import org.cutlab.colgen.internal.relaxation.Root;

/**
 * Finds plans for several groups by sharing out the stocks on estimates, and then cutting each group's share, the hardest first. When
 * a share costs much more than was hoped, its group gets a wider margin and the stocks are shared out again. Shares that were cut
 * count with their real cost, so they tend to stay.
 */
public final class Allotment implements Step {
    private static final AllotmentTuning TUNING = AllotmentTuning.USUAL;

    private final GroupedInstance grouped;
    private final Incumbent incumbent;
    private final List<SetCosts> costs;
    private final Sharing sharing;
    private final GroupPlanner planner;
    private final Random random;
    private final Root root;
    private final Effort effort;

    // By group, the losses that it has lately had.
    private final double[] losses;
    private boolean first = true;

    public Allotment(Root root, PricingContext context, Incumbent incumbent, Random random) {
        this.root = root;
        this.effort = context.effort;
        this.grouped = context.grouped;
        this.incumbent = incumbent;
        this.costs = grouped.allGroups.stream()
                .map(group -> new SetCosts(group, context))
                .toList();
        this.sharing = new Sharing(costs, context, random);
        this.random = random;
        this.planner = new GroupPlanner(root.seeds(), context, incumbent, random);
        this.losses = new double[costs.size()];
        for (int group = 0; group < losses.length; group++) {
            int orders = grouped.group(group).orders.length;
            losses[group] = orders * grouped.costUnit / 1000;
            costs.get(group).setMargin(Math.min(TUNING.firstMargin(), 2 * (orders - 1)));
        }
    }

    @Override
    public boolean advance(double effort) {
        return Step.repeating(this.effort, incumbent, this::attempt).advance(effort);
    }

    /** One attempt at a better plan. Each narrows the margins a little. */
    private void attempt() {
        effort.make(200);
        StockPrices stockPrices = root.stockPrices();
        for (int group = 0; group < costs.size(); group++) {
            SetCosts own = costs.get(group);
            incumbent
                    .parts(group)
                    .forEach(part -> own.tried(part.stocks(), part.usage().cost()));
            own.setMargin(own.margin() - (first ? 0 : random.nextInt(3)));
        }
        double hottest = grouped.costUnit / 10
                + TUNING.heat() * Arrays.stream(stockPrices.prices()).max().orElse(0);
        double heat =
                first ? hottest / 2 : hottest * Math.pow(sharing.mild() / hottest, (1 + 7 * random.nextDouble()) / 8);
        double hope = sharing.shareAnew(start(stockPrices), heat);
        first = false;
        for (int left = TUNING.resharings();
                hope < incumbent.cutoff() || incumbent.best().isEmpty();
                left--) {
            double cost = Math.min(hope, incumbent.objective()) + grouped.costOffset;
            double gap = Math.max(
                    incumbent.improvement(),
                    Math.min(incumbent.objective() - incumbent.bound(), TUNING.widestGap() * cost));
            double loss = cutShares(gap, left == 0 || incumbent.best().isEmpty());
            if (loss == 0 || left == 0) {
                return;
            }
            hope = sharing.repair(Math.min(hottest, loss / 10));
        }
    }

    /** The way that the bound or the best plan shares the stocks. */
    private List<List<Integer>> start(StockPrices stockPrices) {
        if (first || random.nextDouble() < TUNING.followBound()) {
            return stockPrices.draw(grouped, random);
        }
        List<Column> best = incumbent.best().orElse(List.of());
        return grouped.allGroups.stream()
                .map(group -> Incumbent.Part.of(grouped, group, best).stocks())
                .toList();
    }

    /**
     * Each group may also take stocks that are nobody's. Returns the first loss that is too great, or else offers the plan and returns zero.
     *
     * @param atAnyCost whether only the lack of a plan is too great a loss
     */
    private double cutShares(double gap, boolean atAnyCost) {
        double tolerance = TUNING.tolerance() * gap / costs.size();
        double bearable = gap / Math.sqrt(costs.size());
        int[] free = grouped.counts();
        sharing.shares().forEach(share -> share.forEach(type -> free[type]--));
        List<Column> plan = new ArrayList<>();
        for (int group : grouped.allGroups.stream()
                .sorted(Comparator.comparingDouble(group -> -losses[group]))
                .toList()) {
            SetCosts own = costs.get(group);
            List<Integer> share = sharing.shares().get(group);
            share.forEach(type -> free[type]++);
            boolean untried = Double.isNaN(own.tried(SetCosts.key(share)));
            double hope = own.expected(share, true);
            Optional<Incumbent.Part> part = planner.cut(group, share, free, hope, tolerance);
            double loss = part.map(found -> found.usage().cost() - hope).orElse(incumbent.ceiling());
            part.ifPresent(found -> own.tried(found.stocks(), found.usage().cost()));
            if (untried) {
                losses[group] += TUNING.memory() * (Math.max(0, loss) - losses[group]);
                own.setMargin(own.margin() + (loss > bearable ? 2 : loss > 3 * tolerance ? 1 : 0));
            }
            if (part.isEmpty() || (loss > bearable && !atAnyCost)) {
                own.failed(share, hope + loss);
                return loss;
            }
            own.tried(share, hope + loss);
            part.get().stocks().forEach(type -> free[type]--);
            plan.addAll(part.get().columns());
        }
        incumbent.offerPlan(plan);
        return 0;
    }
}
