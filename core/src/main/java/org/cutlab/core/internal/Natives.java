package org.cutlab.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** The native libraries in OR-Tools' jar for this platform. OR-Tools' own loader unpacks them in every JVM, and only to one folder. */
public final class Natives {
    private Natives() {}

    /** The cause and the remedy, if a solver crashed because its libraries could not be loaded. */
    public static Optional<String> whyNotLoaded(Throwable crash) {
        // A class that binds native code loads its library as it is initialised.
        if (crash instanceof ExceptionInInitializerError && crash.getCause() instanceof RunFailure cause) {
            return Optional.ofNullable(cause.getMessage());
        }
        // A plugin may call OR-Tools' own loader, which hides its failure.
        return crash instanceof UnsatisfiedLinkError
                ? TempFolders.fault(TempFolders.standard(), true)
                        .map(fault -> "native libraries cannot be loaded from " + TempFolders.standard() + " (" + fault
                                + "); " + TempFolders.REMEDY)
                : Optional.empty();
    }

    /** Unpacks those of Linux and macOS, if the jar is on the class path. */
    public static void unpack(Path folder) throws IOException {
        String system = System.getProperty("os.name").replace("Linux", "linux").replace("Mac OS X", "darwin");
        String name = "ortools-" + system + "-" + System.getProperty("os.arch").replaceAll("amd64|x86_64", "x86-64");
        Files.createDirectories(folder);
        URL resource = Natives.class.getResource("/" + name + "/");
        if (resource != null && resource.openConnection() instanceof JarURLConnection connection) {
            connection.setUseCaches(false); // A shared jar must not be closed.
            try (JarFile jar = connection.getJarFile()) {
                for (JarEntry entry : jar.stream()
                        .filter(entry -> entry.getName().matches(name + "/lib[\\w.+-]+"))
                        .toList()) {
                    try (InputStream library = jar.getInputStream(entry)) {
                        Files.copy(library, folder.resolve(entry.getName().substring(name.length() + 1)));
                    }
                }
            }
        }
    }
}
