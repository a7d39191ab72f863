package org.cutlab.precast;

/** A part in a bin, by its corner nearest the bin's own. */
public record Placement(Part part, int x, int y, boolean rotated) {
    public int right() {
        return x + part.spanX(rotated);
    }

    public int top() {
        return y + part.spanY(rotated);
    }

    public boolean overlaps(Placement other) {
        return x < other.right() && other.x < right() && y < other.top() && other.y < top();
    }
}
