package org.cutlab.benchmarks.fuzz;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a text as editors, spreadsheets and broken transfers do. */
final class Mutations {
    private static final Pattern TOKEN = Pattern.compile("[^\\s,;:=\"\\[\\]{}]+");
    private static final String MARKS = ",;\t|\"'\n\r :=-+./\\%(){}[]eE0\0\u00A0\u2212\uFEFF";
    private static final List<String> TOKENS = List.of(
            "",
            "0",
            "-0",
            "-1",
            "1e-400",
            "1e400",
            "1e999999999",
            "1e-999999999",
            "1E2147483648",
            "NaN",
            "Infinity",
            "0x10",
            "2147483648",
            "9223372036854775808",
            "0.0000001",
            "1e12",
            "1e30",
            "1,250",
            "1.250,5",
            "1'250",
            "1 250",
            "1,2,3",
            "..",
            "1/0",
            "50%",
            "±5 ‰",
            "12 mm",
            "~ 3 m²",
            "4 t",
            "16 ga",
            "36 h",
            "EUR 5",
            "8'",
            "4' 7/8\"",
            "(kg/m³)",
            "(x1000)",
            "(px)",
            "(ft)",
            "Input Group",
            "diameter",
            "gauge",
            "unit",
            "edgeTrim",
            "minOffcut",
            "showLengthsIn",
            "\u0663",
            "\uFF11",
            "\u00BD",
            "9".repeat(400),
            "2026-02-30",
            "0000-00-00",
            "9999-12-31",
            "+999999999-12-31",
            "13/13/2026",
            "03/04/26",
            "31.12.2026",
            "1-2-3",
            "12 Mar 2026",
            "March 99, 2026",
            "2026-03-12T25:61",
            "2026-03-12 10:00:00+99:00",
            "20260312",
            "true",
            "null",
            "yes",
            "Total",
            "=A1",
            "#REF!",
            "dayZero",
            "problem",
            "format",
            "id",
            "count",
            "weights",
            "weights.stock",
            "press",
            "orders",
            "name");

    private Mutations() {}

    static String of(String text, Random random) {
        String damaged = text;
        for (int n = random.nextInt(3); n >= 0; n--) {
            damaged = once(damaged, random);
        }
        return damaged;
    }

    private static String once(String text, Random random) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + random.nextInt(30));
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        return switch (tokens.isEmpty() ? 0 : random.nextInt(10)) {
            case 0, 1 -> text.substring(0, from) + MARKS.charAt(random.nextInt(MARKS.length())) + text.substring(from);
            case 2 -> text.substring(0, from) + text.substring(to);
            case 3 -> text.substring(0, to) + text.substring(from);
            case 4 -> text.substring(0, from);
            default -> {
                MatchResult token = tokens.get(random.nextInt(tokens.size()));
                String other = random.nextInt(5) == 0
                        ? tokens.get(random.nextInt(tokens.size())).group()
                        : TOKENS.get(random.nextInt(TOKENS.size()));
                yield text.substring(0, token.start()) + other + text.substring(token.end());
            }
        };
    }
}
