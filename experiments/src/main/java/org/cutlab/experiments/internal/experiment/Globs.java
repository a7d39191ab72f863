package org.cutlab.experiments.internal.experiment;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;
import org.cutlab.io.internal.benchmark.InstancePath;
import org.cutlab.io.internal.benchmark.InstanceText;

/** Expands file patterns as a shell does, with {@code **} for any number of folders. */
final class Globs {
    private Globs() {}

    /**
     * The matches in order of name. A name that exists stands for itself, whatever characters it holds. A file with several instances
     * stands for each of them, or for those that match what follows a {@code #}.
     */
    static List<Path> instances(Path base, String pattern) {
        try {
            List<Path> matches = expand(base, pattern);
            int mark = pattern.lastIndexOf(InstancePath.MARK);
            boolean picks = matches.isEmpty() && mark > pattern.lastIndexOf('/') + 1;
            if (picks) {
                PathMatcher label = base.getFileSystem().getPathMatcher("glob:*" + pattern.substring(mark));
                matches = expand(base, pattern.substring(0, mark)).stream()
                        .filter(match -> label.matches(match.getFileName()))
                        .toList();
            }
            if (matches.isEmpty()) {
                throw new InputException("no " + (picks ? "instance" : "file") + " matches '" + pattern + "'"
                        + (pattern.startsWith("/") ? "" : " from " + base.toAbsolutePath()));
            }
            // A name that a folder lists may be one that the locale cannot spell.
            return matches.stream().map(match -> Path.of(match.toString())).toList();
        } catch (InvalidPathException e) {
            throw new InputException(TextFiles.cause(e), e);
        } catch (PatternSyntaxException e) {
            throw new InputException("'" + pattern + "' is not a valid file pattern", e);
        }
    }

    private static List<Path> expand(Path base, String pattern) {
        List<Path> matches = List.of(pattern.startsWith("/") ? base.resolve("/") : base);
        for (String part : pattern.split("/", -1)) {
            matches = matches.stream()
                    .flatMap(folder -> step(folder, part))
                    .distinct()
                    .toList();
        }
        return matches.stream()
                .flatMap(file -> InstanceText.instancesIn(file).stream())
                .toList();
    }

    private static Stream<Path> step(Path folder, String part) {
        if (part.equals("**")) {
            return Stream.concat(
                    Stream.of(folder),
                    visible(folder)
                            .filter(entry -> Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS))
                            .flatMap(entry -> step(entry, part)));
        }
        if (!part.matches(".*[*?].*") && Files.exists(folder.resolve(part))) {
            return Stream.of(folder.resolve(part));
        }
        PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + part);
        return visible(folder).filter(entry -> matcher.matches(entry.getFileName()));
    }

    private static Stream<Path> visible(Path folder) {
        return Trees.list(folder.toAbsolutePath()).stream()
                .map(entry -> folder.resolve(entry.getFileName()))
                .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."));
    }
}
