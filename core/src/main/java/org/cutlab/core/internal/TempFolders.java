package org.cutlab.core.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.TextFiles;

/** Finds a folder for temporary files. On a cluster the usual one may be missing, read-only, or mounted so that nothing in it runs. */
public final class TempFolders {
    public static final String REMEDY = "set TMPDIR to a folder that can be written and is not mounted noexec";

    private static final String USUAL = "/tmp";

    private TempFolders() {}

    /** The one that Java itself uses. */
    public static Path standard() {
        return Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
    }

    /** In order of preference. A {@code java.io.tmpdir} that was set outranks {@code TMPDIR}. */
    public static List<Path> candidates() {
        String standard = System.getProperty("java.io.tmpdir");
        return Stream.of(
                        standard.equals(USUAL) ? "" : standard,
                        System.getenv().getOrDefault("TMPDIR", ""),
                        USUAL,
                        "/var/tmp",
                        System.getProperty("user.home"))
                .filter(name -> !name.isEmpty())
                .map(name -> Path.of(name).toAbsolutePath())
                .distinct()
                .toList();
    }

    /**
     * The first in which programs and libraries can run, or failing that the first that can be written.
     *
     * @throws InputException if none can be written
     */
    public static Path choose() {
        return choose(candidates());
    }

    static Path choose(List<Path> folders) {
        return folders.stream()
                .filter(folder -> fault(folder, true).isEmpty())
                .findFirst()
                .or(() -> folders.stream()
                        .filter(folder -> fault(folder, false).isEmpty())
                        .findFirst())
                .orElseThrow(() -> new InputException(folders.get(0) + ": cannot hold temporary files: "
                        + fault(folders.get(0), false).orElse("") + "; " + REMEDY));
    }

    /** Why a folder cannot hold files, or cannot run them. Only an attempt tells of how it is mounted. */
    public static Optional<String> fault(Path folder, boolean toRun) {
        try {
            Path trial = Files.createTempFile(folder, ".cutlab", ".trial");
            File file = trial.toFile();
            boolean serves = !toRun || (file.setExecutable(true) && file.canExecute());
            Files.delete(trial);
            return serves ? Optional.empty() : Optional.of("nothing in it may run");
        } catch (IOException e) {
            return Optional.of(Files.exists(folder) ? TextFiles.cause(e) : "no such folder");
        }
    }
}
