package org.cutlab.coil.internal.books;

import java.util.Random;

/** The whole numbers from the least to the most. */
record Range(int least, int most) {
    int draw(Random random) {
        return least + random.nextInt(most - least + 1);
    }
}
