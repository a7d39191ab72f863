package org.cutlab.experiments.internal.cli;

import static org.cutlab.io.internal.Numbers.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.Gaps;
import org.cutlab.core.Status;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.Spelling;

/** What a result file says about its plan. */
record Claims(Optional<Status> status, Map<String, Double> numbers) {
    /** Files by other programs often round to four decimals, and gaps to two. */
    private static final int DECIMALS = 4;

    private static final double GAP_ROUNDING = 0.01;

    static Claims read(Fields root) {
        Optional<Status> status = Status.ofLabel(root.text("status", ""));
        if (root.has("status") && status.isEmpty()) {
            root.fault(Spelling.unknown(
                    "status",
                    root.text("status"),
                    Stream.of(Status.values()).map(Status::label).toList()));
        }
        return new Claims(
                status,
                Stream.of("objective", "cost", "bound", "gap", "thesisGap")
                        .filter(root::has)
                        .collect(Collectors.toMap(key -> key, root::number)));
    }

    /** The claims that a plan of this objective refutes, one sentence each. */
    List<String> refutedBy(double objective, double costOffset, boolean valid) {
        List<String> faults = new ArrayList<>();
        compare("objective", objective, rounding("objective"), faults);
        compare("cost", Gaps.cost(objective, costOffset), rounding("cost"), faults);
        if (valid && status.equals(Optional.of(Status.INFEASIBLE))) {
            faults.add("the status is infeasible, but the file holds a valid plan");
        }
        Double bound = numbers.get("bound");
        if (bound == null) {
            if (status.equals(Optional.of(Status.OPTIMAL))) {
                faults.add("the status is optimal, but the file states no bound");
            }
            return faults;
        }
        if (Gaps.contradicts(bound - rounding("bound"), objective, costOffset)) {
            faults.add("the bound " + plain(bound) + " lies above the plan's objective " + plain(objective));
        }
        compare("gap", Gaps.gap(objective, bound, costOffset), GAP_ROUNDING, faults);
        compare("thesisGap", Gaps.thesisGap(objective, bound), GAP_ROUNDING, faults);
        if (status.equals(Optional.of(Status.OPTIMAL))
                && Gaps.gap(objective, bound + rounding("bound"), costOffset) > Gaps.OPTIMAL_PERCENT) {
            faults.add("the status is optimal, but the bound " + plain(bound) + " lies below the plan's objective "
                    + plain(objective));
        }
        return faults;
    }

    /** A number that is given to more decimals has not been rounded to four, and is held to its own. */
    private double rounding(String key) {
        return Math.pow(10, -Math.max(DECIMALS, Numbers.decimals(numbers.getOrDefault(key, 0.0))));
    }

    private void compare(String key, double actual, double rounding, List<String> faults) {
        Double stated = numbers.get(key);
        if (stated != null && Math.abs(stated - actual) > Math.max(rounding, 1e-6 * Math.abs(stated))) {
            faults.add("the stated " + key + " " + plain(stated) + " differs from the plan's, " + plain(actual));
        }
    }
}
