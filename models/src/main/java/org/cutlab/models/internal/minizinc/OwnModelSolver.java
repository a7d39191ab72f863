package org.cutlab.models.internal.minizinc;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.coil.CoilSolver;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Plan;
import org.cutlab.coil.internal.Checker;
import org.cutlab.core.Budget;
import org.cutlab.core.InputException;
import org.cutlab.core.Listener;
import org.cutlab.core.Outcome;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.core.Status;
import org.cutlab.core.internal.RunFailure;
import org.cutlab.engines.internal.minizinc.Ending;
import org.cutlab.engines.internal.minizinc.MiniZinc;
import org.cutlab.io.internal.Spelling;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.models.Grid;
import org.cutlab.models.internal.LengthProgram;
import org.cutlab.models.internal.ObjectiveRounding;

/** Runs a user's MiniZinc model. It proves nothing unless a comment in it says what it admits. */
final class OwnModelSolver implements CoilSolver {
    private static final Parameter<String> BACKEND =
            Parameter.text("backend", "gecode", "the id of one of MiniZinc's solvers");
    private static final Pattern CLAIMS = Pattern.compile("(?m)^%\\s*cutlab claims:(.*)$");
    private static final Pattern KNOWS = Pattern.compile("(?m)^%\\s*cutlab knows:(.*)$");
    private static final List<String> KINDS = List.of("none", "grid", "real");

    private final String name;
    private final Path model;
    private final String claims;
    private final Set<String> knows;

    OwnModelSolver(String name, Path model) {
        this.name = name;
        this.model = model;
        this.claims = CLAIMS.matcher(TextFiles.read(model))
                .results()
                .map(match -> match.group(1).strip())
                .findFirst()
                .orElse("none");
        this.knows = Stream.concat(
                        Stream.of("kerf", "edgeTrim", "price"),
                        KNOWS.matcher(TextFiles.read(model))
                                .results()
                                .flatMap(match ->
                                        Stream.of(match.group(1).strip().split("[,\\s]+", -1))))
                .collect(Collectors.toUnmodifiableSet());
        if (!KINDS.contains(claims)) {
            throw new InputException(model + ": " + Spelling.unknown("kind of claims", claims, KINDS));
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return "The MiniZinc model " + model.getFileName();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BACKEND, Grid.PRECISION);
    }

    /** Kerf, trim and prices are in the data that any model reads. A model names the other fields that it knows in a comment. */
    @Override
    public Set<String> knownFields() {
        return knows;
    }

    @Override
    public Outcome<Plan> solve(Instance instance, Parameters parameters, Budget budget, Listener<Plan> listener) {
        Grid grid = Grid.of(instance, parameters);
        CoilData data = new CoilData(grid);
        try (MiniZinc minizinc = new MiniZinc(parameters.get(BACKEND), budget, listener)) {
            List<String> inputs = minizinc.inputs(List.of(model));
            ObjectiveRounding.warning(instance, data.harmfulError(inputs)).ifPresent(listener::caveat);
            DoubleSummaryStatistics objectives = new DoubleSummaryStatistics();
            Ending ending = minizinc.solve(files(minizinc, data, inputs), List.of(), arrays -> {
                Plan plan = LengthProgram.withoutNoise(instance, data.plan(arrays.path(0), arrays.path(1)), budget);
                listener.plan(plan);
                objectives.accept(Checker.check(instance, plan).objective());
            });
            double best = objectives.getMin();
            if (claims.equals("grid") && !minizinc.isMip()) {
                grid.doubt().ifPresent(listener::caveat);
                if (ending.optimal()) {
                    grid.reportBound(listener, best - 2 * data.costError());
                }
                return ending.infeasible() ? grid.infeasible() : Outcome.reported();
            }
            if (claims.equals("real") && minizinc.isMip()) {
                if (Double.isFinite(best)) {
                    listener.bound(ending.mipBound(best));
                }
                return ending.infeasible() ? Outcome.infeasible() : Outcome.reported();
            }
            if (ending.optimal() || ending.infeasible()) {
                listener.caveat("the search is complete, but "
                        + (claims.equals("none")
                                ? "the model has no line '% cutlab claims:'"
                                : "claims of the kind " + claims + " are not taken from " + minizinc.backend()));
            }
            return Outcome.reported();
        }
    }

    private List<Path> files(MiniZinc minizinc, CoilData data, List<String> inputs) {
        inputs.stream()
                .filter(input -> !data.names().contains(input))
                .findFirst()
                .ifPresent(input -> {
                    throw new RunFailure(
                            Status.ERROR,
                            model.getFileName() + ": " + Spelling.unknown("data name", input, data.names()));
                });
        return List.of(
                model,
                minizinc.write("what-cutlab-reads.mzn", MiniZinc.output(List.of("items", "level_length"))),
                minizinc.write("instance.dzn", data.text(inputs)));
    }
}
