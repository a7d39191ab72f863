package org.cutlab.experiments.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cutlab.core.Problem;
import org.cutlab.core.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The instance on a command line, as a mixin with the options that say how to read it. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class InstanceArgument {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @CommandLine.Parameters(
            index = "0",
            paramLabel = "INSTANCE",
            description =
                    "A JSON file, a folder of CSV tables, an xlsx workbook, or a benchmark file. FILE#NAME picks one of several instances in a file.")
    private Path file;

    @Option(
            names = "--problem",
            paramLabel = "NAME",
            description = "The problem, if the instance names none. Default: coil.")
    private @Nullable String problem;

    @Mixin
    private ReadingOptions reading;

    @Mixin
    private PluginOption plugins;

    /** A guard against writing over the instance. */
    <I> Outputs outputs(Problem<I, ?> kind, I instance) {
        return new Outputs(
                file,
                Files.isDirectory(file)
                        ? kind.toJson(instance)
                                .propertyStream()
                                .filter(field -> field.getValue().isArray())
                                .map(Map.Entry::getKey)
                                .toList()
                        : List.of());
    }

    Registry registry() {
        return plugins.registry();
    }

    Problem<?, ?> problem() {
        return problem == null ? registry().problemOf(file) : registry().problem(problem);
    }

    /** Reads the instance, under the default variant if none is given. */
    <I> I read(Problem<I, ?> kind, @Nullable String variant) {
        I instance = kind.read(file, reading.withWarnings(this::warn));
        return variant == null ? instance : kind.withVariant(instance, variant);
    }

    void warn(String message) {
        command.commandLine().getErr().println("warning: " + message);
    }
}
