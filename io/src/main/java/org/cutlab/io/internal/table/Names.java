package org.cutlab.io.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.core.ReadOptions;

/** Finds the column that a header or a setting's name stands for, whatever its case, spacing and punctuation, and with or without a unit. */
final class Names {
    /**
     * What a header says.
     *
     * @param rank 0 for the column's key or an alias, and otherwise the synonym's place from 1
     * @param heading the header as it is written
     * @param remark what it has beside the name, such as a unit
     */
    record Match(Column column, int rank, String heading, Remark remark) {
        Optional<Unit> unit() {
            return remark.unit();
        }

        /** The same header, read as another column. */
        Match as(Column other, int otherRank) {
            return new Match(other, otherRank, heading, Remark.of(remark.text(), other));
        }

        /** Names the words that mean nothing to CutLab. */
        void warn(String place, ReadOptions options) {
            if (!remark.understood()) {
                options.warn(place + ": '" + heading + "' is taken for " + column.key() + "; '" + remark.text()
                        + (column.kind() == Column.Kind.TEXT || column.kind() == Column.Kind.FLAG
                                ? "' is not understood"
                                : unit().filter(Unit::isKnown).isPresent()
                                        ? "' is understood only as "
                                                + unit().orElseThrow().name()
                                        : "' names no unit that CutLab knows"));
            }
        }
    }

    /** A column under one of its names. */
    private record Known(Column column, int rank) {}

    /** Added to the rank of a header whose unit is of no use, so that any other for its column counts first. */
    private static final int LAST_RESORT = 1000;

    private static final int LONGEST = 200;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[（]([^(\\[（]*)[)\\]）]\\W*$");
    private static final Pattern BOUNDARY = Pattern.compile("[\\s\\h_/,:-]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ANY_BRACKETS = Pattern.compile("[(\\[（]([^(\\[（)\\]）]*)[)\\]）]");
    /** What says something without being a letter. A mark for inches or feet is no closing quote. */
    private static final Pattern SIGN =
            Pattern.compile("[%‰\\p{Sc}]|(?<=^[^\"“'‘]{0,200})(''|[\"″”'′])(?=[)\\]]?$)|^(?i:kg)$");
    /** A tolerance may go one way only. */
    private static final Pattern ONE_WAY = Pattern.compile("\\+|(?<![\\p{L}\\p{N}])[-−](?=\\W*$)|^[-−]");

    private final List<Column> columns;
    private final Map<String, Known> known = new HashMap<>();

    Names(List<Column> columns) {
        this.columns = columns;
        columns.forEach(column -> ownNames(column).forEach(name -> known.put(letters(name), new Known(column, 0))));
        for (Column column : columns) {
            List<String> synonyms =
                    ownNames(column).flatMap(name -> Synonyms.of(name).stream()).toList();
            IntStream.range(0, synonyms.size())
                    .forEach(n -> known.putIfAbsent(letters(synonyms.get(n)), new Known(column, n + 1)));
        }
    }

    private static Stream<String> ownNames(Column column) {
        return Stream.concat(Stream.of(column.key()), column.aliases().stream());
    }

    /** A name without case, spacing, punctuation or what ends it in brackets. */
    static String bare(String name) {
        return name.length() > LONGEST ? "" : letters(BRACKETS.matcher(name).replaceFirst(""));
    }

    private static String letters(String name) {
        StringBuilder letters = new StringBuilder(name.length());
        for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
            int c = name.codePointAt(at);
            if (Character.isLetterOrDigit(c)
                    || Character.getType(c) == Character.LETTER_NUMBER
                    || Character.getType(c) == Character.OTHER_NUMBER) {
                letters.appendCodePoint(c);
            }
        }
        return letters.toString().toLowerCase(Locale.ROOT);
    }

    /** How many different columns a row names. */
    int countIn(Row row) {
        return (int) row.cells().stream()
                .filter(cell -> !cell.borrowed())
                .flatMap(cell -> find(cell.text()).stream())
                .map(match -> List.of(match.column().key(), match.rank()))
                .distinct()
                .count();
    }

    Optional<Match> find(String name) {
        if (name.isEmpty() || name.length() > LONGEST) {
            return Optional.empty();
        }
        // What is in brackets may be a part of the name, as in "Length (min)".
        return at(name, name, "", 0)
                .filter(match -> !letters(name).equals(bare(name)))
                .or(() -> outside(BRACKETS, name, 0))
                // These rank lower, so that they never displace a plain header.
                .or(() -> outside(ANY_BRACKETS, name, 1))
                .or(() -> BOUNDARY.matcher(name)
                        .results()
                        .flatMap(split ->
                                at(name, name.substring(0, split.start()), name.substring(split.end()), 1).stream())
                        .filter(match ->
                                match.remark().understood() && match.unit().isPresent())
                        .map(this::byUnit)
                        .filter(Names::hasFittingUnit)
                        .findFirst())
                .map(this::byUnit)
                .flatMap(Names::sound);
    }

    private Optional<Match> outside(Pattern brackets, String name, int penalty) {
        String inside = brackets.matcher(name)
                .results()
                .map(found -> found.group(1).strip())
                .collect(Collectors.joining(" "));
        return at(name, brackets.matcher(name).replaceAll(""), inside, penalty);
    }

    private Optional<Match> at(String heading, String name, String words, int penalty) {
        return Optional.ofNullable(known.get(letters(name))).map(found -> {
            Stream<MatchResult> signs = Stream.concat(
                    SIGN.matcher(name).results(),
                    found.column().kind() == Column.Kind.SHARE
                            ? ONE_WAY.matcher(Remark.EITHER_WAY.matcher(name).replaceAll(""))
                                    .results()
                            : Stream.empty());
            String remark = Stream.concat(signs.map(MatchResult::group), Stream.of(words))
                    .collect(Collectors.joining(" "))
                    .strip();
            return new Match(found.column(), found.rank() + penalty, heading, Remark.of(remark, found.column()));
        });
    }

    /** A quantity in kilograms is a weight, and one in square metres an area. */
    private Match byUnit(Match match) {
        return columns.stream()
                .filter(column -> List.of("weight", "area").contains(column.key())
                        && match.column().isCount()
                        && match.unit().filter(unit -> unit.suits(column)).isPresent())
                .findFirst()
                .map(amount -> match.as(amount, match.rank() + 1))
                .orElse(match);
    }

    private static boolean hasFittingUnit(Match match) {
        return match.unit().map(unit -> unit.suits(match.column())).orElse(true);
    }

    /** A price per tonne is no price, and a tolerance in millimetres no share. A count in metres is kept, to be refused. */
    private static Optional<Match> sound(Match match) {
        Column column = match.column();
        boolean other =
                !hasFittingUnit(match) || (column.isPrice() && match.remark().isRate());
        if (other && !column.isCount() && (match.rank() > 0 || column.late())) {
            return Optional.empty();
        }
        return Optional.of(
                other || !match.unit().map(Unit::isKnown).orElse(true)
                        ? new Match(column, match.rank() + LAST_RESORT, match.heading(), match.remark())
                        : match);
    }
}
