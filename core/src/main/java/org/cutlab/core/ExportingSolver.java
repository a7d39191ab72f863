package org.cutlab.core;

/** A solver that can write its model for another engine to read. */
public interface ExportingSolver<I, P> extends Solver<I, P> {
    /**
     * The model as the content of a file.
     *
     * @param format a file extension in lower case, such as {@code mps}
     * @throws InputException if the model cannot be written in that format; the message lists those that it can
     */
    byte[] export(I instance, Parameters parameters, String format);
}
