package org.cutlab.colgen.internal.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cutlab.colgen.internal.data.Group;
import org.cutlab.colgen.internal.data.GroupedInstance;
import org.cutlab.colgen.internal.data.Pattern;
import org.cutlab.colgen.internal.data.Tolerances;
import org.cutlab.colgen.internal.relaxation.AggregateColumn;
import org.cutlab.colgen.internal.relaxation.BranchingConstraint;
import org.cutlab.colgen.internal.relaxation.Fractional;
import org.cutlab.colgen.internal.relaxation.Quantity;
import org.cutlab.colgen.internal.relaxation.Subproblem;

/** The quantities that a solution leaves fractional. When there is none, and each type is one stock, the solution is a plan. */
final class Branches {
    /**
     * A way to branch.
     *
     * @param family branches that are expected to raise the bound alike
     */
    record Branch(Quantity quantity, double amount, List<Object> family) {
        double fraction() {
            return amount - Math.floor(amount);
        }

        BranchingConstraint limit(boolean up) {
            return new BranchingConstraint(quantity, up, (int) Math.floor(amount) + (up ? 1 : 0));
        }
    }

    private final GroupedInstance grouped;
    private final Fractional solution;
    private final List<Branch> found = new ArrayList<>();

    private Branches(GroupedInstance grouped, Fractional solution) {
        this.grouped = grouped;
        this.solution = solution;
    }

    /** Counts of levels on some of a group's stocks come only once those stocks are whole. */
    static List<Branch> of(Subproblem problem, Fractional solution) {
        Branches branches = new Branches(problem.grouped(), solution);
        int all = problem.grouped().types.size();
        problem.groups().forEach(group -> branches.consider(Quantity.stocks(group, all), "all"));
        List<AggregateColumn> sums = solution.aggregates();
        for (int group : problem.groups()) {
            List<AggregateColumn> own = new ArrayList<>(sums);
            own.removeIf(sum -> sum.group() != group);
            own.sort(Comparator.comparingInt(
                    sum -> problem.grouped().group(group).rankOf(sum.type())));
            branches.addGroup(group, own);
        }
        return branches.found;
    }

    private void addGroup(int number, List<AggregateColumn> sums) {
        Group group = grouped.group(number);
        List<Integer> ends = new ArrayList<>();
        double stocks = 0;
        for (int n = 0; n + 1 < sums.size(); n++) {
            int left = sums.get(n).type();
            int right = sums.get(n + 1).type();
            ends.add(split(grouped, group, group.rankOf(left), group.rankOf(right)));
            stocks += sums.get(n).stocks();
            if (!Tolerances.isWhole(stocks)) {
                found.add(new Branch(
                        Quantity.stocks(number, ends.get(n)), stocks, List.of(number, contrast(group, left, right))));
            }
        }
        boolean stocksFirst = !found.isEmpty()
                && solution.amount(grouped, Quantity.levels(number, grouped.types.size())) > Tree.TUNING.manyLevels();
        if (stocksFirst || group.patterns().isEmpty()) {
            return;
        }
        boolean wholeStocks = sums.stream().allMatch(sum -> Tolerances.isWhole(sum.stocks()));
        if (sums.stream().allMatch(sum -> sum.onWholeStocks().isPresent())) {
            return;
        }
        List<Pattern> patterns = sums.stream()
                .flatMap(sum -> sum.lengths().keySet().stream())
                .distinct()
                .toList();
        addLevels(number, grouped.types.size(), patterns, "all");
        if (wholeStocks) {
            ends.forEach(end -> addLevels(number, end, patterns, "some"));
        }
    }

    private void addLevels(int group, int end, List<Pattern> patterns, String scope) {
        consider(Quantity.levels(group, end), scope);
        for (int order : grouped.group(group).orders) {
            consider(new Quantity(group, end, Quantity.Kind.ITEMS, order, null), scope);
        }
        patterns.forEach(pattern -> consider(new Quantity(group, end, Quantity.Kind.PATTERN, -1, pattern), scope));
    }

    private void consider(Quantity quantity, String scope) {
        double amount = solution.amount(grouped, quantity);
        if (!Tolerances.isWhole(amount)) {
            Object subject = quantity.pattern() == null ? quantity.order() : quantity.pattern();
            found.add(new Branch(quantity, amount, List.of(quantity.group(), quantity.kind(), subject, scope)));
        }
    }

    /** Where to split the ranks between two stocks in use: at the sharpest change, and near the middle. */
    static int split(GroupedInstance grouped, Group group, int left, int right) {
        int best = right;
        double bestScore = -1;
        for (int end = left + 1; end <= right; end++) {
            int before = group.typeAt(end - 1);
            int after = group.typeAt(end);
            boolean differ = group.queue(before) != group.queue(after)
                    || grouped.widthNumber(before) != grouped.widthNumber(after);
            double sharpness = group.lateOrders(before) != group.lateOrders(after) ? 2 : differ ? 1 : 0;
            double score = 1 + sharpness - Math.abs(end - (left + right + 1) / 2.0) / (right - left + 1);
            if (score > bestScore) {
                best = end;
                bestScore = score;
            }
        }
        return best;
    }

    /** A rough class of how much two types differ. */
    private int contrast(Group group, int left, int right) {
        if (group.lateOrders(left) != group.lateOrders(right)) {
            return -1 - group.lateOrders(left);
        }
        if (group.queue(left) != group.queue(right)) {
            return Integer.MAX_VALUE;
        }
        double widths = Math.abs(
                Math.log(grouped.type(left).width() / grouped.type(right).width()));
        double lengths = Math.abs(
                Math.log(grouped.type(left).length() / grouped.type(right).length()));
        return 4 * (int) Math.min(3, Math.ceil(10 * widths)) + (int) Math.min(3, 15 * lengths);
    }
}
