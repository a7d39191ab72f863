package org.cutlab.woodboard;

/** A part on a board, by its corner nearest the board's own, trim included. */
public record Placement(int part, long x, long y, boolean rotated) {}
