package org.cutlab.experiments.internal.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;

/** Writes a report's files, and removes those of the last report that this one does not have. Other files are left alone. */
final class ReportFiles {
    private static final String LIST = ".report-files";

    private final Path root;
    private final Set<String> written = new TreeSet<>();

    ReportFiles(Path root) {
        this.root = root;
    }

    void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    void write(String name, byte[] content) {
        TextFiles.write(root.resolve(name), content);
        written.add(name);
    }

    void removeStale() {
        Path list = root.resolve(LIST);
        if (Files.isRegularFile(list)) {
            TextFiles.read(list)
                    .lines()
                    .filter(name -> name.matches("(tables|figures|plans)/[\\w-]+\\.(csv|md|tex|svg|pdf)")
                            && !written.contains(name))
                    .forEach(name -> Trees.delete(root.resolve(name)));
        }
        TextFiles.write(list, String.join("\n", written) + "\n");
    }
}
