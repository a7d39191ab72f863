package org.cutlab.experiments.internal.slurm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutlab.core.InputException;
import org.cutlab.experiments.internal.runner.Tool;
import org.cutlab.experiments.internal.store.Limits;

/** Slurm's commands. Each throws {@link InputException} with Slurm's own words if it fails. */
final class Commands {
    private static final Pattern ARRAY_LIMIT = Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
    private static final Pattern QUEUED = Pattern.compile("(?m)^(cutlab-[0-9a-f]+)-(\\d+) (\\d+)\\s*$");
    /** For starting two JVMs on a slow file system, and for storing the record. */
    private static final double SPARE_SECONDS = 240;

    private Commands() {}

    /** The most tasks that the cluster takes in one array. */
    static int arrayLimit() {
        int limit = ARRAY_LIMIT
                .matcher(Tool.run(List.of("scontrol", "show", "config")))
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .min()
                .orElse(1000);
        if (limit < 1) {
            throw new InputException("this cluster does not allow job arrays");
        }
        return limit;
    }

    /** The numbers of the jobs that wait or run, by the name of their submission. */
    static Map<String, Set<Integer>> queue(List<Submission> submissions) {
        if (submissions.isEmpty()) {
            return Map.of();
        }
        String names = submissions.stream().flatMap(Submission::arrayNames).collect(Collectors.joining(","));
        Map<String, Set<Integer>> queue = new HashMap<>();
        Matcher line = QUEUED.matcher(
                Tool.run(List.of("squeue", "--all", "--array", "--noheader", "--format=%j %K", "--name=" + names)));
        while (line.find()) {
            queue.computeIfAbsent(line.group(1), name -> new HashSet<>())
                    .add(Integer.parseInt(line.group(2)) + Integer.parseInt(line.group(3)));
        }
        return queue;
    }

    /** The command that submits {@code count} jobs from number {@code first} on. The user's arguments outrank the limits. */
    static List<String> sbatch(
            Submission submission, int first, int count, Limits limits, OptionalInt atOnce, List<String> arguments) {
        String root = submission.root().toString();
        List<String> command = new ArrayList<>(List.of(
                "sbatch",
                "--parsable",
                "--ntasks=1",
                "--cpus-per-task=" + limits.threads(),
                "--time=" + (long) Math.ceil((1.05 * limits.seconds() + SPARE_SECONDS) / 60),
                "--chdir=" + root,
                "--open-mode=append",
                // A backslash would turn off Slurm's patterns.
                "--output=" + (root.contains("\\") ? "/dev/null" : root.replace("%", "%%") + "/%A_%a.out")));
        if (arguments.stream().noneMatch(argument -> argument.startsWith("--mem-per-"))) {
            command.add("--mem=" + ((long) limits.memoryMb() + Submission.SUPERVISOR_MB) + "M");
        }
        command.addAll(arguments);
        command.add("--job-name=" + submission.arrayName(first));
        command.add("--array=0-" + (count - 1) + (atOnce.isPresent() ? "%" + atOnce.getAsInt() : ""));
        command.addAll(List.of(submission.script().toString(), Integer.toString(first)));
        return command;
    }
}
