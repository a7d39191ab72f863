package org.cutlab.engines;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.cutlab.core.Listener;
import org.cutlab.engines.internal.EnginePlugin;
import org.cutlab.engines.internal.Request;

/** One search for the least value of a model's objective, within the model's budget. */
public final class Minimisation {
    private final Model model;
    private final Request request;
    private ChocoSearch<Model> search = ChocoSearch.generic();

    Minimisation(Model model, Expression objective) {
        this.model = model;
        this.request = new Request(objective);
        request.backend = model.settings().backend();
    }

    /** Tells the listener the model's size, the search's statistics, and a line for the log. */
    public Minimisation reportingTo(Listener<?> listener) {
        request.listener = listener;
        return this;
    }

    /** Also passes on the engine's own log, if the listener keeps one. */
    public Minimisation withEngineLog() {
        request.engineLog = true;
        return this;
    }

    /** Suggests values for some variables. Choco and MiniZinc take none. */
    public Minimisation startingFrom(Map<Variable, ? extends Number> values) {
        double[] start = new double[model.variables().size()];
        Arrays.fill(start, Double.NaN);
        values.forEach((variable, value) -> start[variable.number()] = value.doubleValue());
        request.start = start;
        return this;
    }

    public Minimisation startingFrom(Solution solution) {
        request.start = solution.values;
        return this;
    }

    /** Lets SCIP or CP-SAT stop once the best solution is within this much of the bound. */
    public Minimisation within(double absoluteGap) {
        request.gap = absoluteGap;
        return this;
    }

    /** Stops after so many nodes of SCIP, or dead ends of Choco, without a better solution; 0 means never. */
    public Minimisation stallingAfter(long steps) {
        request.stall = steps;
        return this;
    }

    /** Lines of a SCIP settings file, CP-SAT's parameters as text, or MiniZinc's arguments, one to a line. They outrank CutLab's. */
    public Minimisation withSettings(String settings) {
        request.settings = settings;
        return this;
    }

    /** Chooses MiniZinc's solver by its id. Without one, a model with real variables goes to {@code coin-bc}, and any other to {@code gecode}. */
    public Minimisation onBackend(String id) {
        request.backend = id;
        return this;
    }

    /** How Choco searches. The default is {@link ChocoSearch#generic}. */
    public <V> Minimisation searching(ChocoSearch<? super V> chosen, V variables) {
        search = (choco, ignored) -> chosen.run(choco, variables);
        return this;
    }

    /** Searches, and hands over each better solution as it is found. */
    public Proof run(Consumer<Solution> onSolution) {
        model.budget().stopIfOver();
        request.onSolution = (values, bound) -> onSolution.accept(new Solution(values, bound));
        request.search = loop -> search.run(new ChocoRun(model, loop), model);
        request.listener.model(model.backend.variableCount(), model.backend.constraintCount());
        if (request.wantsEngineLog()) {
            request.listener.log(model.engine().title() + "'s settings: "
                    + model.settings().describe(EnginePlugin.of(model.engine()).preset()));
        }
        if (request.start != null && !model.engine().has(Engine.Ability.START) && request.listener.logs()) {
            request.listener.log(model.engine().title() + " takes no start");
        }
        Proof proof = model.backend.solve(request);
        if (request.listener.logs()) {
            request.listener.log(model.engine().title() + " ended on " + model.backend.variableCount()
                    + " variables and " + model.backend.constraintCount() + " constraints");
        }
        return proof;
    }

    /** Searches, and returns the last solution. SCIP then need not pause at each. */
    public Optional<Solution> best() {
        AtomicReference<Solution> best = new AtomicReference<>();
        request.everySolution = false;
        run(best::set);
        return Optional.ofNullable(best.get());
    }

    /**
     * The model as the content of a file: {@code mps} or {@code lp} from SCIP, {@code pb} or {@code pbtxt} from CP-SAT, {@code mzn} from MiniZinc.
     *
     * @throws org.cutlab.core.InputException if the engine has no such format
     */
    public byte[] export(String format) {
        return model.backend.export(request, format);
    }
}
