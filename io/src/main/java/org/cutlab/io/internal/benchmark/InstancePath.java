package org.cutlab.io.internal.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where an instance is: in a file, or as {@code FILE#LABEL} in a file that holds several.
 *
 * @param label empty for the whole file
 */
public record InstancePath(Path file, Optional<String> label) {
    public static final char MARK = '#';

    /** A name that exists stands for itself, whatever characters it holds. */
    public static InstancePath of(Path path) {
        String name = String.valueOf(path.getFileName());
        int mark = name.lastIndexOf(MARK);
        if (mark > 0 && !Files.exists(path) && Files.exists(path.resolveSibling(name.substring(0, mark)))) {
            return new InstancePath(
                    path.resolveSibling(name.substring(0, mark)), Optional.of(name.substring(mark + 1)));
        }
        return new InstancePath(path, Optional.empty());
    }

    static Path join(Path file, String label) {
        return file.resolveSibling(String.valueOf(file.getFileName()) + MARK + label);
    }
}
