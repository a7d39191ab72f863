package org.cutlab.engines.internal.minizinc;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.engines.Model;
import org.cutlab.engines.Proof;
import org.cutlab.engines.Variable;
import org.cutlab.engines.internal.Request;
import org.cutlab.engines.internal.Row;
import org.cutlab.engines.internal.Scaling;
import org.cutlab.engines.internal.WholeCosts;

/** One search on one of MiniZinc's solvers, and what it proves. */
final class MiniZincSearch {

    /** Gecode takes no real variable without bounds. Scaled values stay far below this one. */
    private static final double CP_REACH = 1e6;

    private final Model model;
    private final MiniZincText text;
    private final Request request;
    private final MiniZinc minizinc;
    private final Row costs;
    private double best = Double.POSITIVE_INFINITY;

    MiniZincSearch(Model model, MiniZincText text, Request request, MiniZinc minizinc) {
        this.model = model;
        this.text = text;
        this.request = request;
        this.minizinc = minizinc;
        this.costs = Row.of(request.objective);
    }

    Proof solve() {
        return text.isWhole() && !minizinc.isMip() ? solveExactly() : solveWithinTolerances();
    }

    private Proof solveExactly() {
        WholeCosts whole = request.wholeCosts(costs, MiniZinc.LARGEST_OBJECTIVE);
        Ending ending = search(text.inWholeNumbers(costs, whole), values -> values);
        double bound = ending.optimal() && Double.isFinite(best)
                ? best / whole.factor() - whole.error() - costs.least()
                : Double.NEGATIVE_INFINITY;
        return new Proof(ending.infeasible() ? Double.POSITIVE_INFINITY : bound, Optional.empty());
    }

    private Proof solveWithinTolerances() {
        MPModelProto program = text.program(costs);
        Scaling scaling = new Scaling(
                program,
                program.getVariableList().stream()
                        .mapToDouble(MPVariableProto::getObjectiveCoefficient)
                        .toArray(),
                program.getObjectiveOffset(),
                model.budget());
        Ending ending = search(
                text.inRealNumbers(scaling.program(), minizinc.isMip() ? Double.POSITIVE_INFINITY : CP_REACH),
                scaling::toOriginal);
        Optional<String> doubt = doubt(scaling);
        if (doubt.isPresent() || Double.isInfinite(best)) {
            return new Proof(
                    doubt.isEmpty() && ending.infeasible() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY,
                    doubt);
        }
        return new Proof(scaling.originalBound(ending.mipBound(best)), doubt);
    }

    private Optional<String> doubt(Scaling scaling) {
        if (!minizinc.isMip()) {
            return Optional.of(
                    minizinc.backend() + " proves nothing here: it is no MIP solver, and the model has real numbers");
        }
        if (text.largest() > Scaling.TRUSTED_SPREAD) {
            return Optional.of(minizinc.backend() + " proves nothing here: made linear, the model has numbers of up to "
                    + Math.round(text.largest()) + ", and its tolerances hold only up to "
                    + Math.round(Scaling.TRUSTED_SPREAD));
        }
        return scaling.doubt(minizinc.backend());
    }

    /** Whole and real variables come in arrays of their own, which spares MiniZinc a real copy of each whole one. */
    private Ending search(String source, UnaryOperator<double[]> toOriginal) {
        List<List<Variable>> arrays = List.copyOf(model.variables().stream()
                .collect(Collectors.groupingBy(x -> x.kind() == Variable.Kind.REAL))
                .values());
        String output = MiniZinc.output(Stream.concat(
                        arrays.stream().map(array -> text.list(array, x -> x)), Stream.of("objective"))
                .toList());
        return minizinc.solve(
                List.of(minizinc.write("model.mzn", source + output)),
                Stream.concat(
                                minizinc.arguments(model.settings().values()).stream(),
                                request.settings.lines().filter(line -> !line.isBlank()))
                        .toList(),
                found -> {
                    double[] values = new double[model.variables().size()];
                    for (int a = 0; a < arrays.size(); a++) {
                        for (int n = 0; n < arrays.get(a).size(); n++) {
                            values[arrays.get(a).get(n).number()] =
                                    found.path(a).path(n).doubleValue();
                        }
                    }
                    double objective = found.path(arrays.size()).doubleValue();
                    if (objective <= best) {
                        best = objective;
                        request.onSolution.found(toOriginal.apply(values), Double.NEGATIVE_INFINITY);
                    }
                });
    }
}
