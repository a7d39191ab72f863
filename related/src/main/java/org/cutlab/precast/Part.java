package org.cutlab.precast;

/**
 * A concrete part.
 *
 * @param stack the stack's position
 * @param level its own position in the stack, from the bottom
 */
public record Part(int stack, int level, int length, int width, String quality, boolean leftEdge) {
    public long area() {
        return (long) length * width;
    }

    public int spanX(boolean rotated) {
        return rotated ? width : length;
    }

    public int spanY(boolean rotated) {
        return rotated ? length : width;
    }
}
