package org.cutlab.models.internal.cpsr;

/** An item that is present, at a step of the horizon. */
record PlacedItem(int order, long start, int length) {}
