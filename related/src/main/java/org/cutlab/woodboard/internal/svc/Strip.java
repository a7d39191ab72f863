package org.cutlab.woodboard.internal.svc;

/** Copies of a piece side by side. More than one takes a third stage. */
record Strip(Piece piece, int copies) {
    long width() {
        return copies * piece.width();
    }
}
