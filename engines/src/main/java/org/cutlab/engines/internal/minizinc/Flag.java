package org.cutlab.engines.internal.minizinc;

import java.util.List;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.Numbers;

/**
 * A setting that one of MiniZinc's solvers declares.
 *
 * @param type {@code bool}, {@code int}, {@code float}, {@code string} or {@code opt}, and after colons the range or the choices
 */
record Flag(String argument, String type) {
    /** The standard flag by which a solver passes over a model's search annotations. */
    static final Flag FREE_SEARCH = new Flag("--free-search", "bool");

    /** Its name after {@code set.}. */
    String name() {
        return argument.replaceFirst("^-+", "");
    }

    /** What the command line needs for the value. */
    List<String> arguments(String value) {
        List<String> parts = List.of(type.split(":", -1));
        List<String> choices = parts.subList(1, parts.size());
        switch (parts.get(0)) {
            case "int" -> require(value.matches("-?\\d+"), "a whole number", value);
            case "float" -> require(Numbers.parse(value).isPresent(), "a number", value);
            case "opt" -> require(choices.contains(value), String.join("|", choices), value);
            case "bool" -> {
                require(value.matches("true|false"), "true|false", value);
                boolean on = value.equals("true");
                if (choices.size() == 2) {
                    return List.of(argument, choices.get(on ? 0 : 1));
                }
                return on ? List.of(argument) : List.of();
            }
            default -> {}
        }
        return List.of(argument, value);
    }

    private void require(boolean valid, String values, String value) {
        if (!valid) {
            throw new InputException("set." + name() + " must be " + values + ", not '" + value + "'");
        }
    }
}
