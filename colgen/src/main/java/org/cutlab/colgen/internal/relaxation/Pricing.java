package org.cutlab.colgen.internal.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.cutlab.coil.internal.Noise;
import org.cutlab.colgen.internal.data.Band;
import org.cutlab.colgen.internal.data.Column;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.StockType;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.colgen.internal.relaxation.pricing.LengthKnapsack;
import org.cutlab.colgen.internal.relaxation.pricing.Offers;
import org.cutlab.colgen.internal.relaxation.pricing.Profits;
import org.cutlab.colgen.internal.relaxation.pricing.ProperKnapsack;

/** Prices every stock of one subproblem under some duals, for new columns and for the Lagrangian bound. */
final class Pricing {
    record Round(List<Column> columns, LagrangianBound bound) {}

    private record Candidate(Column column, double reducedCost) {}

    final double[] wanted;

    /** For each search of a {@link ProperKnapsack}. */
    int nodes = MasterTuning.USUAL.knapsackNodes();

    private final Subproblem problem;
    private final GroupedInstance grouped;
    private final PricingContext context;

    /** By group, its types in the supply, in runs for which all levels are worth the same. Each run begins with its narrowest. */
    private final List<List<int[]>> batches = new ArrayList<>();

    Pricing(Subproblem problem, PricingContext context) {
        this.problem = problem;
        this.grouped = problem.grouped();
        this.context = context;
        this.wanted = problem.wanted();
        problem.groups().forEach(group -> batches.add(batches(group)));
        context.effort.visit(40 + grouped.types.size() * batches.size() / 2.0);
    }

    private List<int[]> batches(int number) {
        Group group = grouped.group(number);
        BitSet ends = new BitSet();
        for (BranchingConstraint limit : problem.limits()) {
            if (!limit.onStocks() && limit.quantity().group() == number) {
                ends.set(limit.quantity().end());
            }
        }
        List<int[]> found = new ArrayList<>();
        int[] types = new int[problem.supply().length];
        int size = 0;
        for (int type : group.byProfile) {
            if (problem.supply()[type] > 0) {
                if (size > 0
                        && (group.profile(types[0]) != group.profile(type)
                                || ends.previousSetBit(group.rankOf(types[0]))
                                        != ends.previousSetBit(group.rankOf(type)))) {
                    found.add(Arrays.copyOf(types, size));
                    size = 0;
                }
                types[size++] = type;
            }
        }
        found.addAll(size > 0 ? List.of(Arrays.copyOf(types, size)) : List.of());
        return found;
    }

    Round price(Duals duals) {
        List<Column> columns = new ArrayList<>();
        List<double[]> netCosts = new ArrayList<>();
        for (int n = 0; n < batches.size(); n++) {
            context.budget.stopIfOver();
            GroupRound round = new GroupRound(problem.groups().get(n), duals);
            batches.get(n).forEach(round::price);
            netCosts.add(round.net);
            round.candidates.sort(Comparator.comparingDouble(Candidate::reducedCost));
            int count = Math.min(round.candidates.size(), context.columnsPerRound(round.number));
            round.candidates.subList(0, count).forEach(candidate -> columns.add(candidate.column));
        }
        return new Round(columns, new LagrangianBound(duals, relaxedRows(duals), netCosts));
    }

    /** One group's part of a round. */
    private final class GroupRound {
        final int number;
        final double[] net = new double[grouped.types.size()];
        final List<Candidate> candidates = new ArrayList<>();
        private final Group group;
        private final Duals duals;
        private final double[] stockBonus;
        private final WorthBounds bounds;
        private final int[] near = new int[net.length];
        private final double[] widths = new double[grouped.widths()];

        GroupRound(int number, Duals duals) {
            this.number = number;
            this.group = grouped.group(number);
            this.duals = duals;
            this.stockBonus = duals.stockBonus(problem, number);
            this.bounds = new WorthBounds(grouped, group, wanted);
        }

        /** Sets the net costs. A stock that is far from paying gets only a simple bound on its worth. */
        void price(int[] batch) {
            Profits profits = context.profits;
            duals.fill(profits, problem, number, batch[0]);
            bounds.moveTo(profits);
            int count = 0;
            for (int type : batch) {
                StockType stock = grouped.type(type);
                double atMost = Noise.above(stock.length()) * Math.max(0, bounds.density(type) - stock.lengthCost());
                if (charge(type) - atMost
                        > MasterTuning.USUAL.far() * (problem.stockCost(type) + duals.scarcity[type])) {
                    setNet(type, atMost);
                } else {
                    near[count++] = type;
                }
            }
            if (problem.covering() && group.rigid) {
                priceProperly(count, profits);
            } else if (count > 0) {
                priceFreely(count, profits);
            }
            context.effort.visit(3 + batch.length);
        }

        private void priceFreely(int count, Profits profits) {
            int distinct = 0;
            for (int n = 0; n < count; n++) {
                double width = grouped.type(near[n]).width();
                distinct += distinct == 0 || widths[distinct - 1] < width ? 1 : 0;
                widths[distinct - 1] = width;
            }
            List<Offers> offers = context.offers(distinct);
            context.levels(number).price(profits, wanted, widths, distinct, offers);
            LengthKnapsack lengths = context.lengths;
            for (int n = 0, w = 0; n < count; n++) {
                StockType stock = grouped.type(near[n]);
                w += widths[w] < stock.width() ? 1 : 0;
                bounds.priced(near[n], offers.get(w));
                double worth = lengths.solve(offers.get(w), stock.length(), stock.lengthCost());
                found(near[n], worth, lengths.excess(), lengths::bands);
            }
        }

        private void priceProperly(int count, Profits profits) {
            for (int from = 0, to = 0; from < count; from = to) {
                double width = grouped.type(near[from]).width();
                double longest = 0;
                for (; to < count && grouped.type(near[to]).width() == width; to++) {
                    longest = Math.max(longest, grouped.type(near[to]).length());
                }
                ProperKnapsack knapsack = context.proper(number);
                knapsack.prepare(profits.perLength, wanted, width, longest, nodes);
                for (int n = from; n < to; n++) {
                    StockType stock = grouped.type(near[n]);
                    double worth = knapsack.solve(stock.length(), stock.lengthCost());
                    found(near[n], worth, knapsack.excess(), knapsack::bands);
                }
            }
        }

        /** What a column on this stock must be worth to have a reduced cost of zero. */
        private double charge(int type) {
            return problem.stockCost(type) + duals.scarcity[type] - stockBonus[group.rankOf(type)];
        }

        private void found(int type, double worth, double excess, Supplier<List<Band>> bands) {
            setNet(type, worth + excess);
            if (charge(type) - worth < -Tolerances.NEGLIGIBLE * grouped.costUnit) {
                candidates.add(new Candidate(new Column(number, type, bands.get()), charge(type) - worth));
                context.effort.visit(6);
            }
        }

        private void setNet(int type, double atMost) {
            net[group.rankOf(type)] = grouped.type(type).cost() - atMost + (sharesSupply() ? duals.scarcity[type] : 0);
        }
    }

    /** One group's choice of stocks respects the supply by itself; several need it relaxed. */
    private boolean sharesSupply() {
        return problem.groups().size() > 1;
    }

    /** The part of the Lagrangian that does not depend on pricing. */
    private double relaxedRows(Duals duals) {
        double sum = 0;
        for (int group : problem.groups()) {
            for (int i : grouped.group(group).orders) {
                sum += duals.order[i] * (duals.order[i] > 0 ? problem.least(i) : wanted[i]);
            }
        }
        for (int r = 0; r < duals.limit.length; r++) {
            BranchingConstraint limit = problem.limits().get(r);
            sum += limit.onStocks() ? 0 : duals.limit[r] * limit.value();
        }
        for (int type = 0; sharesSupply() && type < duals.scarcity.length; type++) {
            sum -= duals.scarcity[type] * problem.supply()[type];
        }
        return sum;
    }
}
