package org.cutlab.io.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Messages for names that are not known, with the nearest known one. */
public final class Spelling {
    private static final int LONGEST_SHOWN = 60;
    private static final int MOST_LISTED = 20;

    private Spelling() {}

    public static String unknown(String kind, String word, Collection<String> known) {
        String shown = word.length() > LONGEST_SHOWN ? word.substring(0, LONGEST_SHOWN) + "..." : word;
        String hint = nearest(shown, known)
                .map(name -> "; did you mean '" + name + "'?")
                .orElse(
                        known.isEmpty()
                                ? "; there are none"
                                : known.size() > MOST_LISTED ? "" : "; choose from " + String.join(", ", known));
        return "unknown " + kind + " '" + shown + "'" + hint;
    }

    /** The known name that the word is most likely a misspelling of. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        return known.stream()
                .filter(name -> Math.abs(name.length() - word.length()) <= 3)
                .min(Comparator.comparingInt(name -> distance(word, name)))
                .filter(name -> distance(word, name) <= Math.max(1, Math.min(3, (name.length() + 1) / 3)));
    }

    /** Whether a word is so close to a name that it is hardly meant as anything else: one slip, or two letters swapped. */
    public static boolean isTypo(String word, String name) {
        if (Math.abs(word.length() - name.length()) > 1) {
            return false;
        }
        int distance = distance(word, name);
        boolean swapped = distance == 2
                && Arrays.equals(
                        word.chars().sorted().toArray(), name.chars().sorted().toArray());
        return swapped || (distance == 1 && name.length() > 3);
    }

    /** The edit distance, ignoring case. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replaced = diagonal + (a.regionMatches(true, i, b, j, 1) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
            }
        }
        return row[b.length()];
    }
}
