package org.cutlab.models.internal.mip;

/** A variable of a {@link Program}, by its position. */
public record Variable(int index) {}
