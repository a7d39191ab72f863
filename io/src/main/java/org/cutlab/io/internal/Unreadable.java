package org.cutlab.io.internal;

/** Stands in a JSON tree for a table's cell that could not be read. {@link Fields} reports it when asked for the value. */
public record Unreadable(String place, String cause) {}
