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
import org.cutlab.core.Verdict;
import org.cutlab.core.internal.Tolerances;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.Spelling;

/** What a result file says about its plan. */
record Claims(Optional<Status> status, Map<String, Double> numbers) {
    /** Files by other programs often round to four decimals, and gaps to two. */
    private static final int DECIMALS = 4;

    private static final double GAP_ROUNDING = 0.01;

    /** A gap over a bound of next to no cost is huge, and only its first digits mean anything. */
    private static final double GAP_SHARE = 1e-6;

    /** Files of earlier releases give a cost below this share of the constant part as 0, beside a sound plan and sound claims. */
    private static final double WRITTEN_OFF = 1e-10;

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

    /** The claims that a plan with this verdict refutes, one sentence each. */
    List<String> refutedBy(Verdict verdict, Tolerances tolerances) {
        double objective = verdict.objective();
        double earned = Tolerances.earned(verdict);
        double slack = tolerances.slack(objective);
        List<String> faults = new ArrayList<>();
        compare("objective", objective, Math.max(slack, rounding("objective")), faults);
        double cost = tolerances.cost(objective);
        if (!isWrittenOff(cost, tolerances.costOffset())) {
            compare("cost", cost, Math.max(slack, rounding("cost")), faults);
        }
        if (verdict.valid() && status.equals(Optional.of(Status.INFEASIBLE))) {
            faults.add("the status is infeasible, but the file holds a valid plan");
        }
        Double bound = numbers.get("bound");
        if (bound == null) {
            if (status.equals(Optional.of(Status.OPTIMAL))) {
                faults.add("the status is optimal, but the file states no bound");
            }
            return faults;
        }
        if (tolerances.contradicts(bound - rounding("bound"), earned)) {
            faults.add("the bound " + plain(bound) + " lies above the plan's objective " + plain(objective));
        }
        compareGap("gap", tolerances.gap(objective, bound), faults);
        compareGap("thesisGap", Gaps.thesisGap(objective, bound), faults);
        if (status.equals(Optional.of(Status.OPTIMAL)) && !tolerances.closes(earned, bound + rounding("bound"))) {
            faults.add("the status is optimal, but " + whyOpen(objective, earned, bound));
        }
        return faults;
    }

    private boolean isWrittenOff(double cost, double costOffset) {
        return numbers.getOrDefault("cost", cost) == 0 && cost <= WRITTEN_OFF * costOffset;
    }

    private static String whyOpen(double objective, double earned, double bound) {
        if (bound >= earned) {
            return "the objective is too large beside the prices to tell plans apart";
        }
        return "the bound " + plain(bound) + " lies below the plan's objective " + plain(earned)
                + (earned == objective ? "" : ", without its " + Tolerances.UNEARNED);
    }

    /** A number that is given to more decimals has not been rounded to four, and is held to its own. */
    private double rounding(String key) {
        return Math.pow(10, -Math.max(DECIMALS, Numbers.decimals(numbers.getOrDefault(key, 0.0))));
    }

    private void compareGap(String key, double actual, List<String> faults) {
        compare(key, actual, Math.max(GAP_ROUNDING, GAP_SHARE * Math.abs(numbers.getOrDefault(key, 0.0))), faults);
    }

    private void compare(String key, double actual, double allowed, List<String> faults) {
        Double stated = numbers.get(key);
        if (stated != null && Math.abs(stated - actual) > allowed) {
            faults.add("the stated " + key + " " + plain(stated) + " differs from the plan's, " + plain(actual));
        }
    }
}
