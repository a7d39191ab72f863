package org.cutlab.engines.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cutlab.engines.Variable;

/** Names for exported files, which hold only letters, digits and underscores and tell every variable apart. */
public final class Names {
    private static final int LONGEST = 200;

    private Names() {}

    /** By the variables' numbers. A name that is taken gets its variable's number behind it. */
    public static List<String> of(List<Variable> variables) {
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (Variable variable : variables) {
            String plain = variable.toString().replaceAll("\\W", "_").replaceFirst("^(?![a-zA-Z])", "v");
            String name = plain.substring(0, Math.min(LONGEST, plain.length()));
            name = name.contains("_") ? name : name + "_" + variable.number();
            while (!taken.add(name)) {
                name += "_" + variable.number();
            }
            names.add(name);
        }
        return names;
    }

    /** The name of a rule's row, by its position among all rows. */
    public static String ofRow(String rule, int number) {
        return "r" + rule.replace('-', '_') + "_" + number;
    }
}
