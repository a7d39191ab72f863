package org.cutlab.woodboard;

/**
 * A part type, with its sizes in {@link Units}.
 *
 * @param extra how many may be cut beyond the demand
 */
public record Part(String id, long length, long height, int demand, boolean rotate, int extra) {
    public double area() {
        return Units.area(length, height);
    }

    public long spanX(boolean rotated) {
        return rotated ? height : length;
    }

    public long spanY(boolean rotated) {
        return rotated ? length : height;
    }

    public boolean fits(Board board, long trim) {
        return fits(board, trim, false) || (rotate && fits(board, trim, true));
    }

    private boolean fits(Board board, long trim, boolean rotated) {
        return spanX(rotated) <= board.length() - 2 * trim && spanY(rotated) <= board.height() - 2 * trim;
    }
}
