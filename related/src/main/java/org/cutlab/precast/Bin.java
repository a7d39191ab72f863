package org.cutlab.precast;

/** The size of every bin. The length runs along x. */
public record Bin(int length, int width) {
    public long area() {
        return (long) length * width;
    }

    public boolean holds(Part part, boolean rotated) {
        return part.spanX(rotated) <= length && part.spanY(rotated) <= width;
    }

    /** The bins that an area needs at least. */
    public int covering(long area) {
        return (int) ((area + area() - 1) / area());
    }
}
