package org.cutlab.coil.internal.io;

import java.nio.file.Path;
import org.cutlab.coil.Instance;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.internal.Json;

/** Recognises an instance file's format and hands it to the reader. */
public final class InstanceFiles {
    private InstanceFiles() {}

    public static Instance read(Path file, ReadOptions options) {
        if (Json.isJson(file)) {
            return InstanceJson.read(Json.read(file), file.toString(), stem(file));
        }
        if (PackingSolverFiles.recognises(file)) {
            return PackingSolverFiles.read(file, options);
        }
        return BpplibFile.read(file, stem(file));
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
