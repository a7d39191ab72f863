package org.cutlab.experiments.internal.runner;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Unpacks OR-Tools' native libraries once for all runs. Each JVM would otherwise do it again, on its solver's time. OR-Tools
 * falls back to that wherever these do not load.
 */
final class Natives {
    private Natives() {}

    static void unpack(List<Path> classPath, Path folder) throws IOException {
        String system = System.getProperty("os.name").replace("Linux", "linux").replace("Mac OS X", "darwin");
        String name = "ortools-" + system + "-" + System.getProperty("os.arch").replaceAll("amd64|x86_64", "x86-64");
        Files.createDirectories(folder);
        for (Path jar : classPath) {
            if (String.valueOf(jar.getFileName()).startsWith(name)) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    for (ZipEntry entry : zip.stream()
                            .filter(entry -> entry.getName().matches(name + "/lib[\\w.+-]+"))
                            .toList()) {
                        try (InputStream library = zip.getInputStream(entry)) {
                            Files.copy(library, folder.resolve(entry.getName().substring(name.length() + 1)));
                        }
                    }
                }
            }
        }
    }
}
