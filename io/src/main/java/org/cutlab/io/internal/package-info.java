/** Reading and writing that problems share: text, numbers, JSON and SVG. */
@NullMarked
package org.cutlab.io.internal;

import org.jspecify.annotations.NullMarked;
