package org.cutlab.colgen.internal.master;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.pricing.LevelCandidates;
import org.cutlab.colgen.internal.pricing.Profits;

/** Prices every stock of one subproblem under some duals, for new columns and for the Lagrangian bound. */
final class Pricing {
    record Round(List<MasterColumn> columns, Certificate certificate) {}

    private record Candidate(Batch.Slot slot, Supplier<Column> column, double reducedCost) {}

    private final Subproblem problem;
    private final GroupedInstance grouped;
    private final PricingContext context;
    private final double[] wanted;
    private final List<List<Batch>> batchesOfGroup;

    Pricing(Subproblem problem, double[] wanted, PricingContext context) {
        this.problem = problem;
        this.grouped = problem.grouped();
        this.context = context;
        this.wanted = wanted;
        problem.groups()
                .forEach(group -> context.effort().add(0.1 * grouped.types().size()));
        this.batchesOfGroup = problem.groups().stream()
                .map(group -> Batch.all(problem, group, wanted))
                .toList();
    }

    Round price(Duals duals) {
        List<MasterColumn> columns = new ArrayList<>();
        List<double[]> netCosts = new ArrayList<>();
        double constant = relaxedRows(duals);
        for (int n = 0; n < batchesOfGroup.size(); n++) {
            int group = problem.groups().get(n);
            double[] net = new double[grouped.types().size()];
            List<Candidate> candidates = new ArrayList<>();
            for (Batch batch : batchesOfGroup.get(n)) {
                context.budget().stopIfOver();
                constant += price(group, batch, duals, net, candidates);
            }
            netCosts.add(net);
            candidates.sort(Comparator.comparingDouble(Candidate::reducedCost));
            int fromSupply = context.columnsPerRound(group);
            for (Candidate candidate : candidates) {
                if (candidate.slot().open() != MasterColumn.SUPPLY || fromSupply-- > 0) {
                    columns.add(new MasterColumn(
                            candidate.column().get(), candidate.slot().open()));
                }
            }
        }
        return new Round(columns, new Certificate(constant, netCosts));
    }

    /** Sets the net costs of the batch's types, and returns what its open stocks add to the bound. */
    private double price(int group, Batch batch, Duals duals, double[] net, List<Candidate> candidates) {
        List<LevelCandidates> candidateLists =
                context.levels(group).price(profits(group, batch.slots().get(0).type(), duals), wanted, batch.widths());
        double fromOpen = 0;
        for (Batch.Slot slot : batch.slots()) {
            LevelCandidates levelCandidates = candidateLists.get(slot.levelCandidates());
            double worth = fill(slot, levelCandidates, duals);
            double atMost = worth + context.lengths().excess();
            Supplier<Column> column = () -> {
                fill(slot, levelCandidates, duals);
                return new Column(group, slot.type(), context.lengths().bands());
            };
            double reducedCost;
            if (slot.open() == MasterColumn.SUPPLY) {
                double scarcity = duals.scarcity[slot.type()];
                reducedCost =
                        problem.stockCost(slot.type()) + scarcity - worth - stockLimits(group, slot.type(), duals);
                if (problem.proper() && reducedCost < 0) {
                    Column proper = ProperCutting.cut(group, slot.type(), levelCandidates, wanted, context);
                    atMost = proper.bands().stream()
                            .mapToDouble(band -> band.length() * band.pattern().sum(context.profits().perLength))
                            .sum();
                    reducedCost += worth - atMost;
                    column = () -> proper;
                }
                net[grouped.group(group).rankOf(slot.type())] =
                        grouped.type(slot.type()).cost() - atMost + (sharesSupply() ? scarcity : 0);
            } else {
                fromOpen -= atMost;
                reducedCost = duals.filling[slot.open()] - worth;
            }
            if (reducedCost < -ColumnGeneration.NEGLIGIBLE * grouped.costUnit()) {
                candidates.add(new Candidate(slot, column, reducedCost));
            }
        }
        return fromOpen;
    }

    private double fill(Batch.Slot slot, LevelCandidates levelCandidates, Duals duals) {
        return context.lengths()
                .solve(
                        levelCandidates,
                        slot.room(),
                        slot.open() == MasterColumn.SUPPLY ? 0 : duals.length[slot.open()],
                        null);
    }

    private Profits profits(int number, int type, Duals duals) {
        Group group = grouped.group(number);
        Profits profits = context.profits();
        for (int i : group.orders()) {
            profits.perLength[i] = duals.order[i] - group.cost(i, type);
            profits.perItem[i] = 0;
        }
        profits.perLevel = 0;
        profits.perPattern.clear();
        for (int r = 0; r < duals.limit.length; r++) {
            Quantity quantity = problem.limits().get(r).quantity();
            if (duals.limit[r] != 0 && quantity.covers(grouped, number, type)) {
                switch (quantity.kind()) {
                    case LEVELS -> profits.perLevel += duals.limit[r];
                    case ITEMS -> profits.perItem[quantity.order()] += duals.limit[r];
                    case PATTERN ->
                        profits.perPattern.merge(
                                Objects.requireNonNull(quantity.pattern()), duals.limit[r], Double::sum);
                    case STOCKS -> {}
                }
            }
        }
        return profits;
    }

    private double stockLimits(int group, int type, Duals duals) {
        double sum = 0;
        for (int r = 0; r < duals.limit.length; r++) {
            BranchingConstraint limit = problem.limits().get(r);
            sum += duals.limit[r] != 0 && limit.onStocks() && limit.quantity().covers(grouped, group, type)
                    ? duals.limit[r]
                    : 0;
        }
        return sum;
    }

    /** One group's choice of stocks respects the supply by itself; several need it relaxed. */
    private boolean sharesSupply() {
        return problem.groups().size() > 1;
    }

    /** The part of the Lagrangian that does not depend on pricing. */
    private double relaxedRows(Duals duals) {
        double sum = problem.constant();
        for (int group : problem.groups()) {
            for (int i : grouped.group(group).orders()) {
                sum += duals.order[i] * (duals.order[i] > 0 ? problem.least(i) : problem.most(i));
            }
        }
        for (int r = 0; r < duals.limit.length; r++) {
            sum += problem.limits().get(r).onStocks()
                    ? 0
                    : duals.limit[r] * problem.limits().get(r).value();
        }
        for (int type = 0; sharesSupply() && type < duals.scarcity.length; type++) {
            sum -= duals.scarcity[type] * problem.supply()[type];
        }
        for (int open = 0; open < duals.length.length; open++) {
            Column kept = problem.open().get(open).kept();
            sum -= duals.length[open] * grouped.type(kept.type()).length();
            for (Band band : kept.bands()) {
                double slope = grouped.group(kept.group()).cost(band.pattern(), kept.type())
                        - band.pattern().sum(duals.order)
                        + duals.length[open];
                sum += slope
                        * band.levels()
                        * (slope > 0
                                ? band.pattern().shortest()
                                : band.pattern().longest());
            }
        }
        return sum;
    }
}
