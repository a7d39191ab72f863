package org.cutlab.experiments.internal.experiment;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.ReadOptions;
import org.cutlab.experiments.internal.store.InstanceRef;
import org.cutlab.io.internal.Hashes;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.table.UnitNames;

/** Reads an experiment's instances, and gives each the text and the group under which the folder keeps it. */
final class InstanceCopies {
    private InstanceCopies() {}

    /** Instances that cannot be read go to {@code errors}, and a second file with the same instance is left out. */
    static <I> Map<InstanceRef, String> read(
            Problem<I, ?> problem, List<Path> files, ReadOptions options, Consumer<String> errors) {
        Set<Path> folders = files.stream().map(InstanceCopies::folderOf).collect(Collectors.toSet());
        Map<InstanceRef, String> copies = new LinkedHashMap<>();
        Map<String, Path> seen = new HashMap<>();
        for (Path file : files) {
            try {
                I instance = problem.read(file, options);
                // The names of its units change no run, and so must not change its hash.
                String text = Json.format(UnitNames.removeFrom(problem.toJson(instance)));
                String hash = Hashes.of(text);
                Path twin = seen.putIfAbsent(hash, file);
                if (twin != null) {
                    options.warn(file + " is the same instance as " + twin + ", and is left out");
                    continue;
                }
                String group = group(folderOf(file), folders);
                copies.put(
                        new InstanceRef(
                                hash, problem.name(), problem.nameOf(instance), group, problem.sizeOf(instance)),
                        text);
            } catch (InputException e) {
                errors.accept(String.valueOf(e.getMessage()));
            }
        }
        return copies;
    }

    private static Path folderOf(Path file) {
        return file.toAbsolutePath().resolve("..").normalize();
    }

    /** The folder's name, with as many of its parents as tell it from the others. */
    private static String group(Path folder, Set<Path> all) {
        int depth = folder.getNameCount();
        for (int from = depth - 1; from >= 0; from--) {
            Path ending = folder.subpath(from, depth);
            if (all.stream().filter(other -> other.endsWith(ending)).count() == 1) {
                return ending.toString().replace(folder.getFileSystem().getSeparator(), "/");
            }
        }
        return folder.toString();
    }
}
