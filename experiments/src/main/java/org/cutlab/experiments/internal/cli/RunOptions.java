package org.cutlab.experiments.internal.cli;

import org.cutlab.core.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How an experiment is to be run, as a mixin. */
final class RunOptions {
    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "Runs at a time. Default: 1. With --slurm it limits each array.")
    @Nullable
    Integer jobs;

    @Option(names = "--slurm", description = "Submit the runs to Slurm as job arrays, and wait for them.")
    boolean slurm;

    @Option(names = "--detach", description = "With --slurm, return once the runs are submitted.")
    boolean detach;

    @Option(names = "--retry", description = "Also repeat the runs that failed.")
    boolean retry;

    @Option(names = "--dry-run", description = "Only print the number of runs and their CPU hours.")
    boolean dryRun;

    @Option(names = "--no-report", description = "Leave the report to cutlab report.")
    boolean noReport;

    void validate() {
        if (jobs != null && jobs < 1) {
            throw new InputException("--jobs must be at least 1, not " + jobs);
        }
        if (detach && !slurm) {
            throw new InputException("--detach needs --slurm");
        }
    }
}
