package org.cutlab.experiments.internal.runner;

import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.core.internal.Natives;
import org.cutlab.experiments.internal.plugins.Plugins;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;

/** A private copy of CutLab's class path and the plugins, so that a rebuild cannot reach a running experiment. */
public record Code(Path root) {
    private static final String CLASS_PATH = "classpath";
    private static final String INDEX = "index";
    private static final String OUTSIDE = "outside";
    private static final String NATIVES = "natives";

    /** Copies this JVM's class path and the plugins into a new folder. */
    public static Code copyTo(Path root, Plugins plugins) {
        if (root.toAbsolutePath().toString().contains(File.pathSeparator)) {
            throw new InputException(
                    root + ": Java cannot load classes from a path with '" + File.pathSeparator + "' in it");
        }
        List<Path> entries = Stream.concat(
                        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .filter(entry -> !entry.isEmpty())
                                .map(Path::of)
                                .filter(Files::exists),
                        plugins.jars().stream())
                .toList();
        try {
            for (int i = 0; i < entries.size(); i++) {
                Path entry = entries.get(i);
                copy(
                        entry.toRealPath(),
                        root.resolve(CLASS_PATH).resolve(String.format(Locale.ROOT, "%04d-%s", i, safeName(entry))));
            }
            // Each run's JVM would otherwise unpack them again, on its solver's time.
            Natives.unpack(root.resolve(NATIVES));
        } catch (IOException e) {
            Trees.delete(root.resolve(CLASS_PATH));
            throw new InputException(root + ": cannot hold a copy of CutLab: " + TextFiles.cause(e), e);
        }
        TextFiles.write(
                root.resolve(OUTSIDE).resolve(INDEX),
                plugins.outside().stream()
                        .map(plugin -> root.relativize(plugin.copyInto(root.resolve(OUTSIDE))) + "\n")
                        .collect(Collectors.joining()));
        return new Code(root.toAbsolutePath());
    }

    private static String safeName(Path entry) {
        return String.valueOf(entry.getFileName()).replaceAll("[^\\w.+-]", "_");
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(Objects.requireNonNull(to.getParent()));
        if (Files.isDirectory(from)) {
            for (Path entry : Trees.list(from)) {
                copy(entry, to.resolve(String.valueOf(entry.getFileName())));
            }
        } else {
            Files.copy(from, to);
        }
    }

    private List<Path> entries() {
        return Trees.list(root.resolve(CLASS_PATH));
    }

    /** The copies of the files that {@code --plugin} named, other than jars. */
    List<Path> outsidePlugins() {
        return TextFiles.read(root.resolve(OUTSIDE).resolve(INDEX))
                .lines()
                .map(root::resolve)
                .toList();
    }

    /** Where a JVM is to look for native libraries. */
    String libraryPath() {
        return root.resolve(NATIVES) + File.pathSeparator + System.getProperty("java.library.path");
    }

    public String classPath() {
        return entries().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    /** The jars' names, which hold the versions of the engines and all other libraries. */
    List<String> libraries() {
        return entries().stream()
                .map(entry -> String.valueOf(entry.getFileName()))
                .filter(name -> name.endsWith(".jar"))
                .map(name -> name.substring(name.indexOf('-') + 1, name.length() - ".jar".length()))
                .sorted()
                .toList();
    }

    /** Adds the copies of the plugins to the classes that this JVM has. */
    public URLClassLoader loader() {
        List<URL> urls = new ArrayList<>();
        for (Path entry : entries()) {
            try {
                urls.add(entry.toUri().toURL());
            } catch (MalformedURLException e) {
                throw new IllegalStateException(e);
            }
        }
        return new URLClassLoader(urls.toArray(URL[]::new), Code.class.getClassLoader());
    }
}
