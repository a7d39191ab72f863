package org.cutlab.glulam;

/** The limits of a pressing step. One that falls short of a minimum is made up with filling material. */
public record Press(int minLength, int maxLength, int minHeight, int maxHeight) {
    /** What a step takes up, filling included, as length times height. */
    public long volume(long longest, long height) {
        return Math.max(minLength, longest) * Math.max(minHeight, height);
    }
}
