package org.cutlab.engines.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.cutlab.engines.Variable;

/** Names for exported files, which hold only letters, digits and underscores and tell every variable apart. */
public final class Names {
    /** The column that holds the objective's constant in an LP or MPS file. */
    public static final String CONSTANT = "Constant";

    /** CBC reads no name of over 100 characters. */
    private static final int LONGEST = 80;

    private static final Pattern FOREIGN = Pattern.compile("\\W");
    private static final Pattern NO_LETTER_FIRST = Pattern.compile("^(?![a-zA-Z])");

    private final Set<String> taken = new HashSet<>();
    private final List<String> names = new ArrayList<>();

    /** By the variables' numbers. */
    public static List<String> of(List<Variable> variables) {
        Names all = new Names();
        variables.forEach(all::add);
        return all.names;
    }

    /** Names the model's next variable. A name that is taken gets its variable's number behind it. */
    public void add(Variable variable) {
        String plain = NO_LETTER_FIRST
                .matcher(FOREIGN.matcher(variable.toString()).replaceAll("_"))
                .replaceFirst("v");
        String name = plain.substring(0, Math.min(LONGEST, plain.length()));
        name = name.contains("_") ? name : name + "_" + variable.number();
        while (!taken.add(name)) {
            name += "_" + variable.number();
        }
        names.add(name);
    }

    public String get(int number) {
        return names.get(number);
    }

    /** The name of a rule's row, by its position among all rows. */
    public static String ofRow(String rule, int number) {
        return "r" + rule.replace('-', '_') + "_" + number;
    }
}
