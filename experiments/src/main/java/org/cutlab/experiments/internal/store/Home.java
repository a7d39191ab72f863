package org.cutlab.experiments.internal.store;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;

/** The checkout or the unpacked zip that CutLab runs from. */
public final class Home {
    private Home() {}

    /** A file or folder that is shipped with CutLab, unless only its jars are installed. */
    public static Optional<Path> resolve(String shipped) {
        CodeSource source = Home.class.getProtectionDomain().getCodeSource();
        try {
            Path folder = source == null ? null : Path.of(source.getLocation().toURI());
            while (folder != null && !Files.isDirectory(folder.resolve("experiments/suites"))) {
                folder = folder.getParent();
            }
            return Optional.ofNullable(folder).map(home -> home.resolve(shipped));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
