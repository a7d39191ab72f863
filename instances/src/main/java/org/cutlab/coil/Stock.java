package org.cutlab.coil;

/** A rectangle to cut from, of which {@code count} copies arrive at time {@code available}. */
public record Stock(String id, double width, double length, double available, int count) {
    /** @throws IllegalArgumentException if a value is out of range; the message names every such value */
    public Stock {
        new Ranges()
                .id(id)
                .size("width", width)
                .size("length", length)
                .time("available", available)
                .atLeast("count", count, 0)
                .throwIfBroken();
    }

    public double area() {
        return width * length;
    }
}
