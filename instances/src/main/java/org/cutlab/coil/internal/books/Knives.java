package org.cutlab.coil.internal.books;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Draws the widths of a job's orders, and how many items of each lie side by side, so that they nearly fill a coil. */
final class Knives {
    record Strips(double width, int count) {}

    /** A planner is content with a setting that uses this share of the width. */
    private static final double GOOD_FILL = 0.98;

    /** Enough for a good fill in nearly every job. Otherwise the fullest setting stands. */
    private static final int ATTEMPTS = 200;

    private final Recipe recipe;
    private final Random random;

    Knives(Recipe recipe, Random random) {
        this.recipe = recipe;
        this.random = random;
    }

    /** The usable width must hold one of the narrowest items for each order. */
    List<Strips> setting(int orders, double usableWidth) {
        double room = usableWidth + recipe.kerf;
        List<Strips> fullest = List.of();
        for (int attempt = 0; attempt < ATTEMPTS && taken(fullest) < GOOD_FILL * room; attempt++) {
            List<Strips> setting = filled(oneOfEach(orders, room), room);
            fullest = taken(setting) > taken(fullest) ? setting : fullest;
        }
        return fullest;
    }

    /** Each width leaves room for the orders after it. */
    private List<Strips> oneOfEach(int orders, double room) {
        List<Strips> setting = new ArrayList<>();
        for (int after = orders - 1; after >= 0; after--) {
            double free = room - taken(setting) - after * (recipe.narrowest + recipe.kerf) - recipe.kerf;
            int steps = (int) ((Math.min(recipe.widest, free) - recipe.narrowest) / recipe.widthStep);
            setting.add(new Strips(recipe.narrowest + recipe.widthStep * random.nextInt(steps + 1), 1));
        }
        return setting;
    }

    /** Adds items at random until none fits or the knives run out. */
    private List<Strips> filled(List<Strips> begun, double room) {
        List<Strips> setting = new ArrayList<>(begun);
        for (int items = setting.size(); items < recipe.maxPartitions; items++) {
            double free = room - taken(setting);
            int[] fitting = IntStream.range(0, setting.size())
                    .filter(n -> setting.get(n).width() + recipe.kerf <= free)
                    .toArray();
            if (fitting.length == 0) {
                break;
            }
            int n = fitting[random.nextInt(fitting.length)];
            setting.set(n, new Strips(setting.get(n).width(), setting.get(n).count() + 1));
        }
        return setting;
    }

    /** With a kerf for each item. */
    private double taken(List<Strips> setting) {
        return setting.stream()
                .mapToDouble(strips -> strips.count() * (strips.width() + recipe.kerf))
                .sum();
    }
}
