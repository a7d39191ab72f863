package org.cutlab.experiments.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.internal.ModelLanguage;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.table.FolderText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "convert",
        description =
                "Writes any instance as a JSON file or a folder of CSV tables, or a coil instance as MiniZinc data.",
        sortOptions = false,
        footer = "%nExample:%n  cutlab convert partner.xlsx --date-order dmy --out partner.json")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE|DIR",
            description = "A name that ends in .json or .dzn, or else a folder.")
    private Path out;

    @Option(
            names = "--variant",
            paramLabel = "V",
            description = "For .dzn, whose costs and treatments follow it. Default: ffms.")
    private @Nullable String variant;

    @Option(names = "--force", description = "Replace files that exist with other content.")
    private boolean force;

    @Mixin
    private InstanceArgument input;

    @Override
    public Integer call() {
        convert(input.problem());
        return Exit.DONE;
    }

    private <I> void convert(Problem<I, ?> problem) {
        if (List.of("csv", "xlsx", "xls", "txt", "mzn").contains(TextFiles.extension(out)) && !Files.isDirectory(out)) {
            throw new InputException(out + ": give a name that ends in .json or .dzn, or a folder for the CSV tables");
        }
        I instance = input.read(problem, variant);
        ObjectNode json = problem.toJson(instance);
        Map<Path, String> files = new LinkedHashMap<>();
        Optional<ModelLanguage> language = ModelLanguage.all().stream()
                .filter(candidate -> candidate.dataExtension().equals(TextFiles.extension(out)))
                .findFirst();
        if (language.isPresent()) {
            files.put(
                    out,
                    language.get()
                            .data(instance)
                            .orElseThrow(() -> new InputException(
                                    out + ": a " + problem.name() + " instance cannot be written in this format")));
        } else if (variant != null) {
            throw new InputException("--variant is for .dzn alone; other instance files hold all variants");
        } else if (TextFiles.extension(out).equals("json")) {
            files.put(out, Json.format(json));
        } else {
            FolderText.of(json).forEach((name, text) -> files.put(out.resolve(name), text));
        }
        Outputs outputs = input.outputs(problem, instance);
        files.forEach((file, text) -> {
            outputs.claim(file);
            if (!force && Files.isRegularFile(file) && !holds(file, text)) {
                throw new InputException(file + ": exists with other content; give --force to replace it");
            }
        });
        files.forEach((file, text) -> {
            TextFiles.write(file, text);
            ModelLanguage.warningIn(text).ifPresent(warning -> input.warn(file + ": " + warning));
            if (Files.isRegularFile(file)) {
                command.commandLine().getOut().println(file);
            }
        });
    }

    private static boolean holds(Path file, String text) {
        byte[] content = text.getBytes(StandardCharsets.UTF_8);
        try {
            return Files.size(file) == content.length && Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException e) {
            throw new InputException(file + ": " + TextFiles.cause(e), e);
        }
    }
}
