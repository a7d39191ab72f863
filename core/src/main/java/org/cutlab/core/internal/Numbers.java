package org.cutlab.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    /** Parsing takes quadratic time, and no double needs more characters. */
    private static final int LONGEST = 1000;

    private Numbers() {}

    /** A finite decimal number, if that is what the text is. */
    public static Optional<Double> parse(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        try {
            return Optional.of(new BigDecimal(text.strip()).doubleValue()).filter(Double::isFinite);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Up to twelve significant digits, without an exponent or trailing zeros. */
    public static String plain(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(12))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }

    public static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** How many digits follow the point in {@link #plain}. */
    public static int decimals(double value) {
        return Math.max(
                0,
                new BigDecimal(value, new MathContext(12)).stripTrailingZeros().scale());
    }
}
