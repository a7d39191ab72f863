package org.cutlab.coil.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.Order;
import org.cutlab.coil.Stock;
import org.cutlab.coil.Weights;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Limits;
import org.cutlab.io.internal.Numbers;
import org.cutlab.io.internal.Svg;

/**
 * BPPLIB's one-dimensional files: the number of lines that follow, the capacity, then a size on each line, with its demand
 * in the cutting-stock layout. Sizes are widths and all lengths are 1. Equal sizes become one order.
 */
final class BpplibFile {
    private static final int MOST_LINES = 1_000_000;
    private static final Pattern SPACES = Pattern.compile("[\\h\\p{Cc}\\p{Cf}]+");

    private record Line(int number, List<String> words) {}

    private BpplibFile() {}

    static Instance read(String content, Path file, String name) {
        if (content.lines().skip(MOST_LINES).findAny().isPresent()) {
            throw new InputException(file + ": past the limit of " + MOST_LINES + " lines");
        }
        List<String> text = content.lines()
                .map(line -> SPACES.matcher(line).replaceAll(" ").strip())
                .toList();
        List<Line> lines = IntStream.range(0, text.size())
                .filter(n -> !text.get(n).isEmpty())
                .mapToObj(n -> new Line(n + 1, List.of(text.get(n).split(" ", 3))))
                .toList();
        if (lines.size() < 3
                || lines.get(0).words().size() != 1
                || lines.get(1).words().size() != 1) {
            throw new InputException(
                    file
                            + ": not an instance; expected a .json file, a folder of CSV tables, an .xlsx workbook, an X_items.csv, or a BPPLIB file that starts with the number of sizes and the capacity");
        }
        Faults faults = new Faults();
        double declared = positive(file, lines.get(0), 0, "the number of sizes", true, faults);
        double capacity = positive(file, lines.get(1), 0, "the capacity", false, faults);
        faults.throwIfAny();
        if (declared != lines.size() - 2) {
            faults.add(
                    file + ", line " + lines.get(0).number(),
                    "announces " + Numbers.plain(declared) + " sizes, but " + (lines.size() - 2) + " follow");
        }
        Map<Double, Double> demands = new LinkedHashMap<>();
        for (Line line : lines.subList(2, lines.size())) {
            if (line.words().size() > 2) {
                faults.add(file + ", line " + line.number(), "expected a size and at most a demand");
            }
            double size = positive(file, line, 0, "the size", false, faults);
            demands.merge(
                    size,
                    line.words().size() > 1 ? positive(file, line, 1, "the demand", true, faults) : 1,
                    Double::sum);
        }
        if (demands.size() > Limits.ROWS) {
            faults.add(file.toString(), "past the limit of " + Limits.ROWS + " different sizes");
        }
        faults.throwIfAny();
        List<Order> orders = new ArrayList<>();
        demands.forEach(
                (size, demand) -> orders.add(Order.fixed("o" + (orders.size() + 1), size, 1, demand.intValue())));
        int items =
                (int) demands.values().stream().mapToDouble(demand -> demand).sum();
        return InstanceLimits.within(
                file.toString(),
                () -> new Instance(
                        name,
                        orders,
                        List.of(new Stock("s1", capacity, 1, 0, items)),
                        Instance.UNLIMITED,
                        Weights.DEFAULT));
    }

    private static double positive(Path file, Line line, int word, String what, boolean whole, Faults faults) {
        String text = line.words().get(word);
        Optional<Double> value =
                Numbers.parse(text).filter(x -> x >= 1e-6 && x <= 1e9 && (!whole || x == Math.rint(x)));
        if (value.isEmpty()) {
            faults.add(
                    file + ", line " + line.number(),
                    what + " must be a positive " + (whole ? "whole " : "") + "number up to 1e9, not '"
                            + Svg.shorten(text, 40) + "'");
        }
        return value.orElse(1.0);
    }
}
