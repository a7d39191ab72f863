package org.cutlab.io.internal.solution;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.Numbers;

/** The solution files that are lines of text. */
final class TextSolution {
    private static final Pattern OBJECTIVE = Pattern.compile("(?i)(?:^|# *|- )objective(?: value)? *[:=]? +(\\S+)$");
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    /** HiGHS's two styles after GLPK, which begin with the problem's name. */
    private static final Pattern GLPK = Pattern.compile("(c )?Problem:.*");

    private static final int CBC_DIGITS = 8;

    /** Those of C's {@code %g}, which HiGHS's pretty style has. No writer has fewer. */
    private static final int FEWEST_DIGITS = 6;

    private final List<String> lines;
    private final String source;
    private final Map<String, Double> values = new LinkedHashMap<>();
    private int digits = SolutionFile.ALL_DIGITS;

    TextSolution(String text, String source) {
        this.lines = text.lines().map(String::strip).toList();
        this.source = source;
    }

    Optional<SolutionFile> parse() {
        String first = lines.stream()
                .filter(line -> !line.isEmpty())
                .findFirst()
                .orElseThrow(() ->
                        new InputException(source + ": is empty, as some engines leave it when they find no solution"));
        if (GLPK.matcher(first).matches()) {
            throw new InputException(
                    source
                            + ": is in the style of GLPK, which CutLab does not read; with HiGHS, leave write_solution_style at 0");
        }
        boolean solved = first.contains(" - objective value")
                ? cbc(first)
                : first.equals("Model status") ? highs() : first.equals("Columns") ? highsTable() : pairs();
        Optional<Double> objective = lines.stream()
                .flatMap(line -> OBJECTIVE.matcher(line).results())
                .findFirst()
                .flatMap(match -> Numbers.parse(match.group(1)));
        return solved ? Optional.of(new SolutionFile(values, objective, digits)) : Optional.empty();
    }

    /** Each line has a number, a name, a value and a reduced cost. Rows may come first, and the numbers then start again. */
    private boolean cbc(String status) {
        if (!status.matches("(Optimal|Stopped).*") || status.contains("no integer solution")) {
            return false;
        }
        digits = CBC_DIGITS;
        double last = -1;
        for (int n = lines.indexOf(status) + 1; n < lines.size(); n++) {
            List<String> words = words(lines.get(n).replaceFirst("^\\*\\*\\s*", ""));
            if (!words.isEmpty()) {
                double number = Numbers.parse(words.get(0)).orElse(last + 1);
                if (number <= last) {
                    values.clear();
                }
                last = number;
                put(n, words, 1, 2);
            }
        }
        return true;
    }

    /** The count after {@code # Columns} is negative if zeros are left out. */
    private boolean highs() {
        int heading = lines.indexOf("# Primal solution values");
        if (heading < 0
                || heading + 3 >= lines.size()
                || !lines.get(heading + 1).equals("Feasible")) {
            return false;
        }
        int count = Math.abs(Numbers.parse(lines.get(heading + 3).replace("# Columns", ""))
                .orElseThrow(() -> new InputException(place(heading + 3) + ": expected '# Columns' and a count"))
                .intValue());
        if (count > lines.size() - heading - 4) {
            throw new InputException(source + ": ends before its " + count + " columns do");
        }
        IntStream.range(heading + 4, heading + 4 + count).forEach(n -> put(n, words(lines.get(n)), 0, 1));
        return true;
    }

    /** HiGHS's pretty style: the name is last, and the value follows the index, perhaps a status, and the bounds. */
    private boolean highsTable() {
        if (lines.stream().anyMatch(line -> line.matches("Model status: (Not Set|.*nfeasible.*|Unbounded)"))
                || lines.contains("Objective value: inf")) {
            return false;
        }
        digits = FEWEST_DIGITS;
        for (int n = lines.indexOf("Columns") + 2;
                n < lines.size() && !lines.get(n).equals("Rows");
                n++) {
            List<String> words = words(lines.get(n));
            put(n, words, words.size() - 1, words.size() > 1 && words.get(1).matches("[A-Z]{2}") ? 4 : 3);
        }
        return true;
    }

    /** SCIP's and Gurobi's: a name and a value to a line, after some lines about the solution. */
    private boolean pairs() {
        if (lines.contains("no solution available")) {
            return false;
        }
        int longest = 0;
        for (int n = 0; n < lines.size(); n++) {
            if (!lines.get(n).matches("|#.*|solution status:.*|objective value:.*")) {
                List<String> words = words(lines.get(n));
                put(n, words, 0, 1);
                longest = Math.max(longest, digitsIfRounded(words.get(1)));
            }
        }
        // Any script can write this format, so only the values tell their digits. Short ones are exact.
        digits = longest < FEWEST_DIGITS ? digits : Math.min(digits, longest);
        return true;
    }

    /** Zero for a number without a point or an exponent. */
    private static int digitsIfRounded(String number) {
        return number.matches("[+-]?\\d+") ? 0 : new BigDecimal(number.strip()).precision();
    }

    private static List<String> words(String line) {
        return line.isEmpty() ? List.of() : BLANKS.splitAsStream(line).toList();
    }

    private void put(int line, List<String> words, int name, int value) {
        boolean complete = Math.max(name, value) < words.size();
        SolutionFile.put(values, complete ? words.get(name) : "", complete ? words.get(value) : "", place(line));
    }

    private String place(int line) {
        return source + ", line " + (line + 1);
    }
}
