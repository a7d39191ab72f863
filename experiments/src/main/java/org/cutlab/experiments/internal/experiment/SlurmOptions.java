package org.cutlab.experiments.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import org.cutlab.io.internal.Fields;

/** Reads the experiment file's {@code slurm} section. */
final class SlurmOptions {
    /** CutLab sets these, and finds its tasks in the queue by them. */
    private static final List<String> RESERVED = List.of("--array", "--job-name", "--wrap");

    private SlurmOptions() {}

    /** The section as arguments for sbatch. */
    static List<String> read(Fields section, List<String> options) {
        section.allowing("partition", "account", "options");
        List<String> arguments = new ArrayList<>();
        for (String key : List.of("partition", "account")) {
            if (section.has(key)) {
                arguments.add("--" + key + "=" + section.text(key));
            }
        }
        for (String option : options) {
            String name = option.split("=", 2)[0];
            if (!name.matches("--[a-z][a-z-]*")) {
                section.fault("options must have the form --name or --name=value, not '" + option + "'");
            } else if (RESERVED.stream().anyMatch(reserved -> reserved.startsWith(name))) {
                section.fault("the option " + name + " is set by CutLab");
            }
            arguments.add(option);
        }
        return arguments;
    }
}
