package org.cutlab.experiments.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cutlab.core.Generator;
import org.cutlab.core.InputException;
import org.cutlab.core.Parameters;
import org.cutlab.core.Problem;
import org.cutlab.core.Registry;
import org.cutlab.core.internal.SizedByParameters;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "generate",
        description = "Draws instances from a seed, the same on every machine.",
        sortOptions = false,
        footer = "%nExample:%n  cutlab generate --size 8,16 --count 3 --seed 7 --out my-suite")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class GenerateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--problem", paramLabel = "NAME", description = "Default: coil.")
    private String problem = "coil";

    @Option(
            names = {"--size", "--orders"},
            split = ",",
            paramLabel = "N",
            description =
                    "Numbers of orders, or the problem's own measure of size. Default: those of the shipped suite.")
    private List<Integer> sizes = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", description = "Instances per size. Default: 10.")
    private int count = 10;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1, the seed of the shipped suite.")
    private long seed = 1;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "The generator's parameters, such as maxPartitions=6, or family=books with shape=narrow.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    private Path folder;

    @Override
    public Integer call() {
        if (count < 1) {
            throw new InputException("--count must be at least 1, not " + count);
        }
        generate(Registry.load().problem(problem));
        return Exit.DONE;
    }

    private <I> void generate(Problem<I, ?> chosen) {
        Generator<I> generator = chosen.generator();
        Parameters parameters = Parameters.parse(generator.parameters(), String.join(",", settings));
        List<Integer> standard = generator instanceof SizedByParameters suites
                ? suites.standardSizes(parameters)
                : generator.standardSizes();
        for (int size : sizes.isEmpty() ? standard : sizes) {
            for (int number = 1; number <= count; number++) {
                I instance = generator.generate(size, number, seed, parameters);
                Path file = folder.resolve(chosen.nameOf(instance) + ".json");
                String text = Json.format(chosen.toJson(instance));
                if (Files.exists(file) && !TextFiles.read(file).equals(text)) {
                    throw new InputException(file + ": exists with other content; remove it or choose another folder");
                }
                TextFiles.write(file, text);
                command.commandLine().getOut().println(file);
            }
        }
    }
}
