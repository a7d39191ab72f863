package org.cutlab.experiments.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.cutlab.core.InputException;
import org.cutlab.core.Status;
import org.cutlab.experiments.internal.slurm.Cluster;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.experiments.internal.store.Locks;
import org.cutlab.experiments.internal.store.Manifest;
import org.cutlab.experiments.internal.store.RunRecord;
import org.cutlab.experiments.internal.store.Task;
import org.cutlab.experiments.internal.tables.PlainText;
import org.cutlab.io.internal.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "status",
        description = "Shows how far an experiment is, on this machine or on Slurm. It changes nothing.",
        footer = "%nExample:%n  cutlab status runs/quick")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class StatusCommand implements Callable<Integer> {
    private static final int MOST_LISTED = 20;

    @Spec
    private CommandSpec command;

    @CommandLine.Parameters(paramLabel = "DIR", description = "An experiment's folder.")
    private Path root;

    @Override
    public Integer call() {
        Folder folder = new Folder(root);
        Manifest manifest = folder.manifest();
        List<Task> tasks = manifest.tasks();
        Set<String> queued = queued(folder);
        Map<Status, Integer> finished = new EnumMap<>(Status.class);
        List<Task> unfinished = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        for (Task task : tasks) {
            Optional<RunRecord> record = folder.intactRecord(task);
            record.ifPresentOrElse(done -> finished.merge(done.status(), 1, Integer::sum), () -> unfinished.add(task));
            record.filter(done -> done.status().failed())
                    .ifPresent(done -> failures.add(task + ": " + done.status().label() + ", " + done.message()
                            + (done.status() == Status.ERROR ? "; see " + folder.logFile(task) : "")));
        }
        int count = tasks.size() - unfinished.size();
        double hours = unfinished.size()
                * manifest.limits().seconds()
                * manifest.limits().threads()
                / 3600;
        print(manifest.name() + ": " + count + " of " + tasks.size() + " runs finished"
                + (unfinished.isEmpty() ? "" : ", at most " + Numbers.fixed(hours, 2) + " CPU hours left"));
        finished.forEach((status, runs) -> print(status.label(), runs));
        Set<Task> running = Set.copyOf(Locks.running(folder, unfinished));
        long waiting = unfinished.stream()
                .filter(task -> !running.contains(task) && queued.contains(task.id()))
                .count();
        print("running", running.size());
        print("queued on Slurm", waiting);
        print("not started", unfinished.size() - running.size() - waiting);
        if (!failures.isEmpty()) {
            print("Failed runs, which cutlab run --retry repeats:");
            failures.stream().limit(MOST_LISTED).forEach(failure -> print("  " + failure));
            print("more", Math.max(0, failures.size() - MOST_LISTED));
        }
        return Exit.DONE;
    }

    private Set<String> queued(Folder folder) {
        try {
            return new Cluster(folder).queued();
        } catch (InputException e) {
            command.commandLine().getErr().println("warning: queued runs count as not started: " + e.getMessage());
            return Set.of();
        }
    }

    private void print(String state, long runs) {
        if (runs > 0) {
            print(String.format(Locale.ROOT, "%7d  %s", runs, state));
        }
    }

    private void print(String line) {
        command.commandLine().getOut().println(PlainText.printable(line));
    }
}
