package org.cutlab.io.internal.solution;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.Numbers;

/**
 * A solution as CBC, SCIP, HiGHS, Gurobi or CPLEX writes it. The format is told by the content.
 *
 * @param values by the variables' names; a file may leave out those that are zero
 * @param objective the solver's own figure, if the file has it
 * @param digits the significant digits to which the numbers are rounded
 */
public record SolutionFile(Map<String, Double> values, Optional<Double> objective, int digits) {
    /** Of an engine that writes a double in full. Lengths in a plan have no more. */
    static final int ALL_DIGITS = 12;

    private static final String GUROBI_REMEDY = "; write the solution as .sol, or as .json from a model without tags";

    /** The most by which the file's rounding can change a sum whose terms have this size in all. */
    public double rounding(double size) {
        return size * 5 * Math.pow(10, -digits);
    }

    /**
     * Empty if the file says that the solver found no solution.
     *
     * @param source names the file in messages
     * @throws InputException if it is in none of the formats
     */
    public static Optional<SolutionFile> parse(String text, String source) {
        String start = text.stripLeading();
        if (start.startsWith("<")) {
            return CplexSolution.parse(start, source);
        }
        return start.startsWith("{") ? gurobiJson(text, source) : new TextSolution(text, source).parse();
    }

    /** Older versions of Gurobi put numbers in quotes. */
    private static Optional<SolutionFile> gurobiJson(String text, String source) {
        JsonNode root = Json.parse(text, source);
        if (!root.has("SolutionInfo")) {
            throw new InputException(source + ": not a JSON solution of Gurobi's; it has no SolutionInfo");
        }
        if (root.path("SolutionInfo").path("SolCount").asInt(root.has("Vars") ? 1 : 0) == 0) {
            return Optional.empty();
        }
        if (!root.has("Vars")) {
            throw new InputException(source + ": has a solution but not its Vars" + GUROBI_REMEDY);
        }
        Map<String, Double> values = new LinkedHashMap<>();
        for (JsonNode variable : root.path("Vars")) {
            String place = source + ", Vars entry " + (values.size() + 1);
            if (variable.has("VTag") && !variable.has("VarName")) {
                throw new InputException(place + ": has a VTag in place of its VarName, and Gurobi then leaves out"
                        + " the variables without a tag" + GUROBI_REMEDY);
            }
            put(values, variable.path("VarName").asText(), variable.path("X").asText(), place);
        }
        return Optional.of(new SolutionFile(
                values, Numbers.parse(root.path("SolutionInfo").path("ObjVal").asText()), ALL_DIGITS));
    }

    static void put(Map<String, Double> values, String name, String value, String place) {
        Faults faults = new Faults();
        Optional<Double> number = Numbers.parse(value);
        if (name.isEmpty() || number.isEmpty()) {
            faults.add(
                    place,
                    "expected a variable's name and its value, as in a solution of CBC, SCIP, HiGHS, Gurobi or CPLEX");
        } else if (values.put(name, number.get()) != null) {
            faults.add(place, name + " has a value already");
        }
        faults.throwIfAny();
    }
}
