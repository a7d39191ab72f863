package org.cutlab.woodboard;

/** A board type, with its sizes in {@link Units}. */
public record Board(String id, long length, long height, int count) {
    public double area() {
        return Units.area(length, height);
    }
}
