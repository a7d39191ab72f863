package org.cutlab.colgen.internal.data;

/** Some levels of one pattern on one stock, and the sum of their lengths. */
public record Band(Pattern pattern, int levels, double length) {}
