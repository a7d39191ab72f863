package org.cutlab.io.internal.table;

import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a header says beside its column's name, or a cell beside its number.
 *
 * @param unit the one that it states; words that may be a unit or a scale give one that is not {@link Unit#isKnown known}
 * @param understood whether each of its words is, so that no message has to name it
 */
record Remark(String text, Optional<Unit> unit, boolean understood) {
    static final Remark NONE = new Remark("", Optional.empty(), true);
    static final Pattern EITHER_WAY = Pattern.compile("\\+\\h*/?\\h*[-−]|±");

    private static final String PIECE =
            "pcs?|pieces?|ea|each|units?|items?|copies|nos?|nr|number|qty|count|[#x×]|stk?|stück"
                    + "|sheets?|boards?|panels?|parts?|bars?|beams?|rolls?|coils?|strips?";
    private static final Pattern PIECES = words(PIECE);
    private static final Pattern IN_PIECES = words("in|of|integer|int|whole|" + PIECE);
    private static final Pattern PER_PIECE = words("in|per|" + PIECE);
    private static final Pattern SHARES = words("share|fraction|ratio");
    /** They tell which number is meant, and never its unit. */
    private static final Pattern QUALIFIERS = words(
            "net|netto|gross|brutto|nominal|nom|actual|approx|finished|final|raw|cut|usable|ordered|required|needed|wanted"
                    + "|open|planned|remaining|available|optional|new|target|exact|fixed|estimated|overall|outer|inner|fertig|roh"
                    + "|slit|strip|coil|master|parent|stock|order|item|part|piece|board|sheet|grain|[lwhxyz]");

    private static final Pattern TOTAL = words("total");
    private static final Pattern SCALE = Pattern.compile(
            "(?iu)[x×*]\\h*\\d|\\d0|1/\\d|^k$|\\b[kt]\\h?(\\p{Sc}|eur|usd)|thousand|million|hundred|dozen|\\b(cents?|tsd|mio)\\b");
    private static final Pattern GAP = Pattern.compile("[\\s\\h,;]+");
    private static final Pattern GAP_OR_SLASH = Pattern.compile("[\\s\\h,;/]+");
    private static final Pattern RATE = Pattern.compile("(?i)/|\\bper\\b");
    private static final Pattern GAUGE = words("ga|gauge|gage|[abs]wg");
    private static final Pattern TONS = words("tons?");
    private static final Set<String> CURRENCIES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
    /** So many words, none of them a unit, are a note such as "see drawing". */
    private static final int WORDS_OF_A_NOTE = 2;

    private static Pattern words(String choices) {
        return Pattern.compile("(?iu)(" + choices + ")\\.?");
    }

    static Remark of(String text, Column column) {
        if (text.isBlank()) {
            return NONE;
        }
        String plain =
                column.kind() == Column.Kind.SHARE ? EITHER_WAY.matcher(text).replaceAll(" ") : text;
        Optional<Unit> whole = Unit.parse(plain);
        if (column.kind() == Column.Kind.TEXT || column.kind() == Column.Kind.FLAG) {
            return new Remark(text, whole, column.kind() == Column.Kind.FLAG && Flags.isLegend(text));
        }
        if (whole.isPresent()) {
            return new Remark(text, whole, true);
        }

        List<String> words = (column.isPrice() ? GAP_OR_SLASH : GAP)
                .splitAsStream(plain)
                .filter(word -> !word.isEmpty() && !goesWithoutSaying(word, column))
                .distinct()
                .toList();
        List<String> rest =
                words.stream().filter(word -> !isQualifier(word, column)).toList();
        String name = String.join(" ", rest);
        Optional<Unit> unit = column.isPrice() ? currency(name).or(() -> Unit.parse(name)) : Unit.parse(name);
        if (rest.isEmpty() || unit.isPresent()) {
            return new Remark(text, unit, rest.size() == words.size());
        }
        if (column.kind() == Column.Kind.THICKNESS && GAUGE.matcher(name).matches()) {
            return new Remark(text, Optional.of(Unit.GAUGE), true);
        }
        return new Remark(
                text,
                mayBeAUnit(text, rest, column) ? Optional.of(Unit.unknown(text, column)) : Optional.empty(),
                false);
    }

    private static boolean goesWithoutSaying(String word, Column column) {
        return column.isCount()
                ? IN_PIECES.matcher(word).matches()
                : column.isPrice()
                        ? PER_PIECE.matcher(word).matches()
                        : column.kind() == Column.Kind.SHARE
                                && SHARES.matcher(word).matches();
    }

    /** A total length is not an item's. */
    private static boolean isQualifier(String word, Column column) {
        return QUALIFIERS.matcher(word).matches()
                || (!column.kind().isSize() && TOTAL.matcher(word).matches());
    }

    private static boolean mayBeAUnit(String text, List<String> words, Column column) {
        if (column.isCount() || column.kind() == Column.Kind.SHARE || isScale(text)) {
            return true;
        }
        if (column.kind() == Column.Kind.NUMBER) {
            return column.isPrice() && RATE.matcher(text).find();
        }
        return words.size() < WORDS_OF_A_NOTE
                || RATE.matcher(text).find()
                || words.stream().anyMatch(word -> Unit.parse(word).isPresent() || isTons(word));
    }

    /** A sign, or a code such as EUR, which stands for its sign. */
    private static Optional<Unit> currency(String word) {
        String sign = CURRENCIES.contains(word) ? Currency.getInstance(word).getSymbol(Locale.US) : word;
        boolean hasSign = sign.matches("[A-Z]{0,2}\\p{Sc}") && !isScale(sign);
        return hasSign || CURRENCIES.contains(word)
                ? Optional.of(new Unit(hasSign ? sign.substring(sign.length() - 1) : word, Column.Kind.NUMBER, 1))
                : Optional.empty();
    }

    static boolean isPiece(String word) {
        return PIECES.matcher(word).matches();
    }

    /** A ton is 907, 1,000 or 1,016 kg, depending on the country. */
    static boolean isTons(String word) {
        return TONS.matcher(word).matches();
    }

    static boolean isScale(String text) {
        return SCALE.matcher(text).find();
    }

    boolean isRate() {
        return unit.filter(stated -> !stated.isKnown()).isPresent()
                && RATE.matcher(text).find();
    }
}
