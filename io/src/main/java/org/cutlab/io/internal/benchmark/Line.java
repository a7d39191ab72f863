package org.cutlab.io.internal.benchmark;

import java.util.List;
import java.util.Optional;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.Svg;

/** The words on a line of a benchmark file. */
record Line(String source, int number, List<String> words) {
    /** Counts stay within an int, and the product of two sizes within the limit for an area. */
    private static final double LARGEST = 1e9;

    /** The least size of an instance. */
    private static final double SMALLEST = 1e-6;

    private static final int LONGEST_SHOWN = 40;

    String place() {
        return source + ", line " + number;
    }

    InputException fault(String cause) {
        return new InputException(place() + ": " + cause);
    }

    boolean isNumbers(int count) {
        return words.size() == count
                && words.stream().allMatch(word -> Numbers.parse(word).isPresent());
    }

    /** This line, if it has a word for each of these things. */
    Line holding(String... things) {
        if (words.size() != things.length) {
            throw fault("expected " + String.join(", ", things) + ", not '" + shown(String.join(" ", words)) + "'");
        }
        return this;
    }

    double size(int word, String what) {
        return positive(word, what, false);
    }

    int count(int word, String what) {
        return (int) positive(word, what, true);
    }

    private double positive(int word, String what, boolean whole) {
        Optional<Double> value = Numbers.parse(words.get(word))
                .filter(x -> x >= SMALLEST && x <= LARGEST && (!whole || x == Math.rint(x)));
        return value.orElseThrow(() -> fault(what + " must be a positive " + (whole ? "whole " : "")
                + "number up to 1e9, not '" + shown(words.get(word)) + "'"));
    }

    static String shown(String text) {
        return Svg.shorten(text, LONGEST_SHOWN);
    }
}
