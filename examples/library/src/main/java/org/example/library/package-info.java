/** A program that calls CutLab. */
@NullMarked
package org.example.library;

import org.jspecify.annotations.NullMarked;
