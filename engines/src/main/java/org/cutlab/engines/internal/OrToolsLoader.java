package org.cutlab.engines.internal;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutlab.core.Status;
import org.cutlab.core.internal.Natives;
import org.cutlab.core.internal.RunFailure;
import org.cutlab.core.internal.TempFolders;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;

/** Loads OR-Tools' native libraries from the first temporary folder that allows it. OR-Tools' own loader tries one, and hides a failure. */
final class OrToolsLoader {
    /** Where JNA unpacks its own library. Without it, that is the home folder. */
    private static final String JNA_FOLDER = "jna.tmpdir";

    private static boolean loaded;

    private OrToolsLoader() {}

    static synchronized void load() {
        if (!loaded) {
            Path folder = loadFromAny(TempFolders.candidates());
            System.setProperty(JNA_FOLDER, System.getProperty(JNA_FOLDER, folder.toString()));
            loaded = true;
        }
    }

    /** Returns the folder that served. */
    static Path loadFromAny(List<Path> folders) {
        List<String> faults = new ArrayList<>();
        for (Path folder : folders) {
            Optional<String> fault = TempFolders.fault(folder, true).or(() -> loadFrom(folder));
            if (fault.isEmpty()) {
                return folder;
            }
            faults.add(folder + " (" + fault.get() + ")");
        }
        throw new RunFailure(
                Status.ERROR,
                "OR-Tools' libraries cannot be loaded; " + TempFolders.REMEDY + ". Tried " + String.join(", ", faults));
    }

    /** OR-Tools' loader comes first where it can, as it also finds installed libraries, and plugins may call it again. */
    private static Optional<String> loadFrom(Path folder) {
        if (folder.equals(TempFolders.standard())) {
            Loader.loadNativeLibraries();
        }
        try {
            if (!answers()) {
                unpackAndLoad(Files.createTempDirectory(folder, "cutlab-natives"));
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(TextFiles.cause(e));
        } catch (UnsatisfiedLinkError e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Libraries that are loaded outlive their files. */
    private static void unpackAndLoad(Path own) throws IOException {
        try {
            Natives.unpack(own);
            System.load(own.resolve(System.mapLibraryName("jniortools")).toString());
        } finally {
            Trees.delete(own);
        }
    }

    private static boolean answers() {
        try {
            return OrToolsVersion.getMajorNumber() > 0;
        } catch (UnsatisfiedLinkError e) {
            return false;
        }
    }
}
