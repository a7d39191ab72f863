package org.cutlab.io.internal.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutlab.core.InputException;

/** The lines of a benchmark file that are not blank, taken from first to last. */
final class Lines {
    private static final int MOST_LINES = 1_000_000;

    /** As many as are shown of a table. */
    private static final int MOST_FAULTS = 100;

    /** No format has as many on a line, so the rest of a long line is left in one piece. */
    private static final int MOST_WORDS = 32;

    private static final Pattern SPACES = Pattern.compile("[\\h\\p{Cc}\\p{Cf}]+");

    private final String source;
    private final List<Line> all;
    private int taken;

    Lines(String content, String source) {
        if (content.lines().skip(MOST_LINES).findAny().isPresent()) {
            throw new InputException(source + ": past the limit of " + MOST_LINES + " lines");
        }
        List<String> text = content.lines()
                .map(line -> SPACES.matcher(line).replaceAll(" ").strip())
                .toList();
        this.source = source;
        this.all = IntStream.range(0, text.size())
                .filter(n -> !text.get(n).isEmpty())
                .mapToObj(n -> new Line(source, n + 1, List.of(text.get(n).split(" ", MOST_WORDS))))
                .toList();
    }

    /** The line so many after the next one. Past the end it has no words. */
    Line ahead(int count) {
        return count < left() ? all.get(taken + count) : new Line(source, 0, List.of());
    }

    int left() {
        return all.size() - taken;
    }

    /** The next line, which must hold these things. */
    Line next(String... things) {
        if (left() == 0) {
            throw new InputException(source + ": ends before " + things[0]);
        }
        return take().holding(things);
    }

    Line take() {
        return all.get(taken++);
    }

    /**
     * Reads as many lines as a word of an earlier one announces, and throws their faults together.
     *
     * @param last whether they must end the file
     */
    void readAnnounced(Line earlier, int word, String things, boolean last, Consumer<Line> reader) {
        int count = earlier.count(word, "the number of " + things);
        if (count > left() || (last && count < left())) {
            throw earlier.fault("announces " + count + " " + things + ", but " + left() + " follow");
        }
        List<String> faults = new ArrayList<>();
        for (int n = 0; n < count && faults.size() < MOST_FAULTS; n++) {
            try {
                reader.accept(take());
            } catch (InputException e) {
                faults.add(String.valueOf(e.getMessage()));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(String.join("\n", faults));
        }
    }
}
