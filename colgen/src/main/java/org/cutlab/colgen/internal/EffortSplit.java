package org.cutlab.colgen.internal;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.cutlab.colgen.internal.data.Effort;
import org.cutlab.colgen.internal.data.Payoff;

/** Divides effort between two tasks by what each has lately gained from it, within limits. */
final class EffortSplit {
    private final double least;
    private final double most;
    private final List<Payoff> payoffs = List.of(new Payoff(0.35), new Payoff(0.35));

    /** How far each task has gone past what it was given. It sits out until that is made up. */
    private final double[] debts = new double[2];

    /** The limits are on the first task's share. */
    EffortSplit(double least, double most) {
        this.least = least;
        this.most = most;
    }

    /** Runs both tasks in turn, each with its part of the effort. Their gain is the rise in {@code progress}. */
    void serve(double total, Effort effort, DoubleSupplier progress, DoubleConsumer first, DoubleConsumer second) {
        double sum = payoffs.get(0).rate() + payoffs.get(1).rate();
        double share = least + (most - least) * (sum > 0 ? payoffs.get(0).rate() / sum : 0.5);
        run(0, share * total, effort, progress, first);
        run(1, (1 - share) * total, effort, progress, second);
    }

    private void run(int task, double amount, Effort effort, DoubleSupplier progress, DoubleConsumer action) {
        debts[task] -= amount;
        if (debts[task] >= 0) {
            return;
        }
        double spentBefore = effort.spent();
        double progressBefore = progress.getAsDouble();
        action.accept(-debts[task]);
        double spent = effort.spent() - spentBefore;
        double gain = progress.getAsDouble() - progressBefore;
        debts[task] = Math.max(0, debts[task] + spent);
        payoffs.get(task).add(gain, spent);
    }
}
