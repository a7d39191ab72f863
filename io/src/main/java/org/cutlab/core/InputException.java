package org.cutlab.core;

import org.jspecify.annotations.NullMarked;

/** Bad input or usage. The message names the file, place and cause, and is fit to show as it is. */
@NullMarked
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
