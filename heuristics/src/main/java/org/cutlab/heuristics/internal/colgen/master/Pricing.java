package org.cutlab.heuristics.internal.colgen.master;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.cutlab.heuristics.internal.colgen.data.Band;
import org.cutlab.heuristics.internal.colgen.data.Column;
import org.cutlab.heuristics.internal.colgen.data.Group;
import org.cutlab.heuristics.internal.colgen.data.Shop;
import org.cutlab.heuristics.internal.colgen.pricing.Menu;
import org.cutlab.heuristics.internal.colgen.pricing.Profits;

/** Prices every stock of one subproblem under some duals, for new columns and for the Lagrangian bound. */
final class Pricing {
    record Round(List<Placed> columns, Certificate certificate) {}

    private record Candidate(Batch.Slot slot, Supplier<Column> column, double reducedCost) {}

    private final Subproblem problem;
    private final Shop shop;
    private final Workbench bench;
    private final double[] wanted;
    private final List<List<Batch>> batchesOfGroup;

    Pricing(Subproblem problem, double[] wanted, Workbench bench) {
        this.problem = problem;
        this.shop = problem.shop();
        this.bench = bench;
        this.wanted = wanted;
        problem.groups().forEach(group -> bench.effort().add(0.1 * shop.types().size()));
        this.batchesOfGroup = problem.groups().stream()
                .map(group -> Batch.all(problem, group, wanted))
                .toList();
    }

    Round price(Duals duals) {
        List<Placed> columns = new ArrayList<>();
        List<double[]> netCosts = new ArrayList<>();
        double constant = relaxedRows(duals);
        for (int n = 0; n < batchesOfGroup.size(); n++) {
            int group = problem.groups().get(n);
            double[] net = new double[shop.types().size()];
            List<Candidate> candidates = new ArrayList<>();
            for (Batch batch : batchesOfGroup.get(n)) {
                bench.budget().stopIfOver();
                constant += price(group, batch, duals, net, candidates);
            }
            netCosts.add(net);
            candidates.sort(Comparator.comparingDouble(Candidate::reducedCost));
            int fromSupply = bench.columnsPerRound(group);
            for (Candidate candidate : candidates) {
                if (candidate.slot().open() != Placed.SUPPLY || fromSupply-- > 0) {
                    columns.add(new Placed(
                            candidate.column().get(), candidate.slot().open()));
                }
            }
        }
        return new Round(columns, new Certificate(constant, netCosts));
    }

    /** Sets the net costs of the batch's types, and returns what its open stocks add to the bound. */
    private double price(int group, Batch batch, Duals duals, double[] net, List<Candidate> candidates) {
        List<Menu> menus =
                bench.levels(group).price(profits(group, batch.slots().get(0).type(), duals), wanted, batch.widths());
        double fromOpen = 0;
        for (Batch.Slot slot : batch.slots()) {
            Menu menu = menus.get(slot.menu());
            double worth = fill(slot, menu, duals);
            double atMost = worth + bench.lengths().excess();
            Supplier<Column> column = () -> {
                fill(slot, menu, duals);
                return new Column(group, slot.type(), bench.lengths().bands());
            };
            double reducedCost;
            if (slot.open() == Placed.SUPPLY) {
                double scarcity = duals.scarcity[slot.type()];
                reducedCost =
                        problem.stockCost(slot.type()) + scarcity - worth - stockLimits(group, slot.type(), duals);
                if (problem.proper() && reducedCost < 0) {
                    Column proper = ProperCutting.cut(group, slot.type(), menu, wanted, bench);
                    atMost = proper.bands().stream()
                            .mapToDouble(band -> band.length() * band.pattern().sum(bench.profits().perLength))
                            .sum();
                    reducedCost += worth - atMost;
                    column = () -> proper;
                }
                net[shop.group(group).rankOf(slot.type())] =
                        shop.type(slot.type()).cost() - atMost + (sharesSupply() ? scarcity : 0);
            } else {
                fromOpen -= atMost;
                reducedCost = duals.filling[slot.open()] - worth;
            }
            if (reducedCost < -ColumnGeneration.NEGLIGIBLE * shop.costUnit()) {
                candidates.add(new Candidate(slot, column, reducedCost));
            }
        }
        return fromOpen;
    }

    private double fill(Batch.Slot slot, Menu menu, Duals duals) {
        return bench.lengths()
                .solve(menu, slot.room(), slot.open() == Placed.SUPPLY ? 0 : duals.length[slot.open()], null);
    }

    private Profits profits(int number, int type, Duals duals) {
        Group group = shop.group(number);
        Profits profits = bench.profits();
        for (int i : group.orders()) {
            profits.perLength[i] = duals.order[i] - group.cost(i, type);
            profits.perItem[i] = 0;
        }
        profits.perLevel = 0;
        profits.perPattern.clear();
        for (int r = 0; r < duals.limit.length; r++) {
            Quantity quantity = problem.limits().get(r).quantity();
            if (duals.limit[r] != 0 && quantity.covers(shop, number, type)) {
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
            Limit limit = problem.limits().get(r);
            sum += duals.limit[r] != 0 && limit.onStocks() && limit.quantity().covers(shop, group, type)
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
            for (int i : shop.group(group).orders()) {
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
            sum -= duals.length[open] * shop.type(kept.type()).length();
            for (Band band : kept.bands()) {
                double slope = shop.group(kept.group()).cost(band.pattern(), kept.type())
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
