package org.cutlab.experiments.internal.slurm;

import java.nio.file.Path;
import java.util.Set;
import org.cutlab.core.InputException;
import org.cutlab.experiments.internal.runner.Supervisor;
import org.cutlab.experiments.internal.store.Folder;
import org.cutlab.experiments.internal.store.Locks;

/** The program of an array task. It supervises one run as the local runner does, and stores nothing if it is cancelled. */
public final class SlurmTask {
    private SlurmTask() {}

    /** The arguments are the submission's folder and the job's number. */
    public static void main(String[] arguments) {
        Submission submission = new Submission(Path.of(arguments[0]));
        Folder folder = submission.folder();
        try (Locks locks = Locks.joinAsTask(folder);
                Supervisor supervisor = new Supervisor(folder, submission.code(), locks, () -> {})) {
            submission.jobs(Set.of(Integer.valueOf(arguments[1]))).forEach(supervisor::run);
        } catch (InputException e) {
            System.err.println("error: " + e.getMessage());
            System.exit(1);
        }
    }
}
