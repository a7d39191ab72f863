package org.cutlab.engines.internal.minizinc;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.core.Listener;
import org.cutlab.core.Status;
import org.cutlab.core.internal.Deaf;
import org.cutlab.core.internal.RunFailure;
import org.cutlab.core.internal.process.Program;
import org.cutlab.engines.EngineSettings;
import org.cutlab.io.internal.TextFiles;

/** The user's MiniZinc, with one of its solvers. Every failure is a {@link RunFailure}. */
public final class MiniZinc implements AutoCloseable {
    /** What a model's whole objective may reach: Gecode counts in 32 bits. */
    public static final double LARGEST_OBJECTIVE = 2e9;

    /** MiniZinc lists its solvers in a fraction of a second. */
    private static final double LISTING_SECONDS = 10;

    private static final String COMMAND = "minizinc";
    private static final String INSTALL =
            "install MiniZinc 2.6 or later from minizinc.org, or on Debian and Ubuntu with 'apt install minizinc coinor-cbc'";

    private final Program program;
    private final Budget budget;
    private final Listener<?> listener;
    private final Installed solver;
    private final String choice;

    public MiniZinc(String backend, Budget budget, Listener<?> listener) {
        this.budget = budget;
        this.listener = listener;
        this.program = new Program("MiniZinc", budget, listener);
        try {
            this.solver = find(backend, program, budget);
        } catch (RuntimeException e) {
            program.close();
            throw e;
        }
        this.choice = backend.contains("@") ? solver.id() + "@" + solver.version() : solver.id();
        program.log("MiniZinc's solver is " + solver.id() + " " + solver.version());
    }

    /**
     * Where MiniZinc or the solver is missing, as it may be on a cluster's login node, that is left to the run.
     *
     * @throws InputException if the solver has no setting of some name, or does not take the value
     */
    static void check(EngineSettings settings) {
        if (settings.backend().isEmpty()) {
            throw new InputException(
                    "each of MiniZinc's solvers has its own settings, so name one, as in backend=gecode");
        }
        try (MiniZinc minizinc = new MiniZinc(settings.backend(), Budget.ofSeconds(LISTING_SECONDS), new Deaf<>())) {
            minizinc.arguments(settings.values());
        } catch (RunFailure | Budget.OverException e) {
            // The run says so.
        }
    }

    /** The arguments for {@link #solve} that stand for some of the solver's own settings. */
    public List<String> arguments(Map<String, String> settings) {
        return solver.arguments(settings);
    }

    private static Installed find(String backend, Program program, Budget budget) {
        if (Program.find(COMMAND, program.folder()).isEmpty()) {
            throw new RunFailure(Status.ERROR, "minizinc is not on the PATH; " + INSTALL);
        }
        StringBuilder json = new StringBuilder();
        program.run(List.of(COMMAND, "--solvers-json"), program.folder(), json::append);
        budget.stopIfOver();
        List<Installed> all = Installed.parse(json.toString());
        return Installed.find(all, backend)
                .or(() -> CbcLink.offer(backend, program))
                .orElseThrow(() -> new RunFailure(
                        Status.ERROR,
                        "MiniZinc has no solver '" + backend + "'; it has "
                                + all.stream()
                                        .map(Installed::shortId)
                                        .distinct()
                                        .collect(Collectors.joining(", "))));
    }

    /** An output item that hands these arrays to the receiver of {@link #solve}, whatever else the model prints. */
    public static String output(List<String> arrays) {
        return "output [\"\\n" + Messages.VALUES + "[\", "
                + arrays.stream().map(array -> "showJSON(" + array + ")").collect(Collectors.joining(", \",\", "))
                + ", \"]\\n\"];\n";
    }

    public String backend() {
        return solver.shortId();
    }

    /** Whether the solver works in floating point, within tolerances. */
    public boolean isMip() {
        return solver.tags().contains("mip");
    }

    /** Writes a file that goes with this object. */
    public Path write(String name, String text) {
        Path file = program.folder().resolve(name);
        TextFiles.write(file, text);
        return file;
    }

    /** The names of the data that a model declares and does not set. */
    public List<String> inputs(List<Path> files) {
        Messages messages = new Messages(program::log, values -> {});
        run(List.of("--model-interface-only"), files, messages);
        budget.stopIfOver();
        return messages.inputs();
    }

    /**
     * Searches within the budget.
     *
     * @param receiver gets a list of the {@link #output} arrays for each solution, as it arrives
     */
    public Ending solve(List<Path> files, List<String> settings, Consumer<JsonNode> receiver) {
        // A MIP solver may print its solution only at its own limit, so that comes first.
        double seconds = Math.min(
                1e6, Math.max(0.8 * budget.remainingSeconds(), budget.remainingSeconds() - (isMip() ? 0.5 : 0.05)));
        Budget own = budget.slice(0.95 * seconds);
        List<String> flags = new ArrayList<>(solver.searchFlags(seconds, budget));
        flags.addAll(settings);
        Messages messages = new Messages(program::log, receiver);
        run(flags, files, messages);
        messages.counts().forEach(listener::count);
        // CBC can take a search that its time limit cut short for a complete one.
        boolean trusted = !isMip() || !own.isOver();
        // A setting may let a MIP solver call a solution optimal within a wide gap.
        boolean gapless = !isMip() || settings.isEmpty();
        return new Ending(
                trusted && gapless && messages.status().equals("OPTIMAL_SOLUTION"),
                trusted && messages.status().equals("UNSATISFIABLE"),
                messages.statistic("objectiveBound"),
                trusted);
    }

    private void run(List<String> flags, List<Path> files, Messages messages) {
        List<String> command = new ArrayList<>(List.of(COMMAND, "--solver", choice, "--json-stream"));
        command.addAll(flags);
        files.forEach(file -> command.add(file.toAbsolutePath().toString()));
        if (program.run(command, program.folder(), messages::read)
                && messages.status().equals("ERROR")) {
            throw new RunFailure(Status.ERROR, "MiniZinc's solver " + backend() + " failed; the run's log may say why");
        }
    }

    @Override
    public void close() {
        program.close();
    }
}
