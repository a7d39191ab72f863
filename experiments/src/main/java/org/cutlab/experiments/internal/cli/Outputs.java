package org.cutlab.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.benchmark.InstancePath;
import org.cutlab.io.internal.benchmark.PackingSolverFiles;
import org.cutlab.io.internal.table.Tables;

/** Finds out, before any long work, that a command's files can be written and replace nothing that it reads. */
final class Outputs {
    private final List<Path> taken = new ArrayList<>();

    private final Path instance;
    private final List<String> tables;

    /** The tables are those of an instance that is a folder. */
    Outputs(Path instance, List<String> tables) {
        this.instance = instance;
        this.tables = tables;
        taken.add(InstancePath.of(instance).file());
        if (PackingSolverFiles.recognises(instance)) {
            taken.addAll(PackingSolverFiles.files(instance));
        }
    }

    Outputs keeping(Path input) {
        taken.add(input);
        return this;
    }

    void claim(Path file) {
        try {
            for (Path other : taken) {
                if (isSame(file, other)) {
                    throw new InputException(file + ": writing it would overwrite " + other + "; choose another name");
                }
            }
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null
                    && isSame(folder, instance)
                    && Tables.isTable(String.valueOf(file.getFileName()), tables)) {
                throw new InputException(
                        file + ": writing it would overwrite a table of the instance; choose another name");
            }
            requireWritable(file);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be written: " + TextFiles.cause(e), e);
        }
        taken.add(file);
    }

    private static boolean isSame(Path a, Path b) throws IOException {
        return (Files.exists(a) && Files.exists(b))
                ? Files.isSameFile(a, b)
                : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }

    private static void requireWritable(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new IOException("permission denied");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            return;
        }
        Path folder = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        do {
            folder = Objects.requireNonNull(folder.getParent());
        } while (!Files.exists(folder));
        if (!Files.isDirectory(folder)) {
            throw new IOException(folder + " is not a folder");
        }
        // Only an attempt tells of read-only mounts and of names that the file system refuses.
        Path trial = Files.createTempDirectory(folder, ".cutlab");
        try {
            Files.delete(Files.createFile(trial.resolve(String.valueOf(file.getFileName()))));
        } finally {
            Files.delete(trial);
        }
    }
}
