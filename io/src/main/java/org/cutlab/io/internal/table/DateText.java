package org.cutlab.io.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutlab.core.ReadOptions.DateOrder;

/** Calendar dates as people write them, as days from 1970. A time of day gives the fraction, by the clock of its own zone. */
final class DateText {
    private static final String TIME =
            "(?:[T,\\h]+(?<h>\\d{1,2}):(?<min>\\d{2})(?::(?<s>\\d{2})(?:[.,]\\d+)?)?\\h*(?<half>[ap]m)?(?:Z|UTC|[+-](?:0\\d|1[0-4])(?::?[0-5]\\d)?)?)?";
    private static final String YEAR = "(?<y>\\d{4}|\\d{2})";
    private static final List<Pattern> FIXED_ORDER = Stream.of(
                    "(?<y>\\d{4})[-/.](?<m>\\d{1,2})[-/.](?<d>\\d{1,2})",
                    "(?<d>\\d{1,2})[-/.\\h]+(?<m>[a-z]{3,9})[-/.,\\h]+" + YEAR,
                    "(?<m>[a-z]{3,9})[.\\h]+(?<d>\\d{1,2})[,\\h]+" + YEAR)
            .map(DateText::compile)
            .toList();
    private static final Pattern DAY_FIRST =
            compile("(?<d>\\d{1,2})[-/.] ?(?<m>\\d{1,2})(?:[/.] ?|-(?=\\d{4}))" + YEAR);
    private static final Pattern MONTH_FIRST =
            compile("(?<m>\\d{1,2})[-/.] ?(?<d>\\d{1,2})(?:[/.] ?|-(?=\\d{4}))" + YEAR);
    private static final Pattern YEAR_FIRST = compile("(?<y>\\d{2})[-/.] ?(?<m>\\d{1,2})[-/.] ?(?<d>\\d{1,2})");
    private static final double SECONDS_PER_DAY = 86_400;

    private DateText() {}

    static Optional<Double> parse(String text, DateOrder order) {
        return Stream.concat(
                        FIXED_ORDER.stream(),
                        Stream.of(
                                switch (order) {
                                    case DMY -> DAY_FIRST;
                                    case MDY -> MONTH_FIRST;
                                    case YMD -> YEAR_FIRST;
                                }))
                .map(pattern -> pattern.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(DateText::days);
    }

    static String shown(double days) {
        return LocalDate.ofEpochDay((long) Math.floor(days)).toString();
    }

    private static Optional<Double> days(Matcher date) {
        int year = number(date, "y") + (date.group("y").length() == 2 ? 2000 : 0);
        String half = date.group("half");
        int hour = half == null ? number(date, "h") : number(date, "h") % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        try {
            return Optional.of(LocalDate.of(year, month(date.group("m")), number(date, "d"))
                            .toEpochDay()
                    + LocalTime.of(hour, number(date, "min"), number(date, "s")).toSecondOfDay() / SECONDS_PER_DAY);
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static int month(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : Stream.of(Month.values())
                        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                        .mapToInt(Month::getValue)
                        .findFirst()
                        .orElse(0);
    }

    private static int number(Matcher date, String group) {
        return Integer.parseInt(Objects.toString(date.group(group), "0"));
    }

    private static Pattern compile(String date) {
        return Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE);
    }
}
