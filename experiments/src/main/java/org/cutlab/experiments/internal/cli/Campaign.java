package org.cutlab.experiments.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cutlab.core.Registry;
import org.cutlab.core.internal.Memory;
import org.cutlab.core.internal.Numbers;
import org.cutlab.experiments.internal.experiment.Experiment;
import org.cutlab.experiments.internal.runner.Code;
import org.cutlab.experiments.internal.runner.LocalRunner;
import org.cutlab.experiments.internal.runner.Progress;
import org.cutlab.experiments.internal.runner.Scratch;
import org.cutlab.experiments.internal.runner.Supervisor;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.experiments.internal.store.Job;
import org.cutlab.experiments.internal.store.Limits;
import org.cutlab.experiments.internal.store.Locks;
import org.cutlab.experiments.internal.store.Manifest;
import org.cutlab.experiments.internal.store.Task;
import picocli.CommandLine.Help.Ansi;

/** Takes an experiment from wherever its folder stands to its report. */
record Campaign(
        Experiment experiment,
        Folder folder,
        RunOptions options,
        PluginOption plugins,
        PrintWriter out,
        PrintWriter err) {
    /** Returns the exit code. */
    int run() {
        folder.requireUsable();
        Manifest manifest = experiment.manifest();
        List<Task> tasks = manifest.tasks();
        List<Job> jobs = folder.pending(tasks, options.retry);
        double hours =
                jobs.size() * manifest.limits().seconds() * manifest.limits().threads() / 3600;
        (options.dryRun ? out : err)
                .println(tasks.size() + (tasks.size() == 1 ? " run: " : " runs: ") + (tasks.size() - jobs.size())
                        + " finished, " + jobs.size() + " to do, at most " + Numbers.fixed(hours, 2) + " CPU hours");
        if (options.dryRun) {
            return Exit.DONE;
        }
        try (Locks locks = Locks.join(folder);
                Scratch scratch = Scratch.create()) {
            folder.prepare(manifest, experiment.copies());
            Registry registry = plugins.registry();
            if (!jobs.isEmpty()) {
                Code code = Code.copyTo(scratch.root(), plugins.jars());
                registry = Registry.load(code.loader());
                if (!runHere(jobs, code, locks)) {
                    return Exit.FAILED;
                }
            }
            return options.noReport
                    ? Exit.DONE
                    : Reporting.report(Map.of(folder, manifest), registry, folder.root(), out, err);
        }
    }

    private boolean runHere(List<Job> jobs, Code code, Locks locks) {
        int parallel = Math.min(jobs.size(), Objects.requireNonNullElse(options.jobs, 1));
        Limits limits = experiment.manifest().limits();
        int cores = Runtime.getRuntime().availableProcessors();
        if ((long) parallel * limits.threads() > cores) {
            err.println("warning: " + (long) parallel * limits.threads() + " threads on " + cores
                    + " cores will slow each other down");
        }
        if ((long) parallel * limits.memoryMb() > Memory.machineMb()) {
            err.println("warning: the runs may use " + (long) parallel * limits.memoryMb()
                    + " MB at once, and the machine has " + Memory.machineMb());
        }
        Runnable farewell = () -> err.println("\nInterrupted. The same command resumes the experiment.");
        try (Supervisor supervisor = new Supervisor(folder, code, locks, farewell);
                Progress progress = new Progress(err, jobs.size(), Ansi.AUTO.enabled())) {
            return LocalRunner.run(supervisor, jobs, parallel, progress);
        }
    }
}
