package org.cutlab.experiments.internal.figures;

/**
 * A figure of one variant. The picture has no title, which a paper gives in its caption.
 *
 * @param name its file's name, without an ending
 */
public record Figure(String name, String title, String explanation, Picture picture) {}
