package org.cutlab.precast.internal.bounds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutlab.precast.Bin;
import org.cutlab.precast.Instance;
import org.cutlab.precast.Part;

/** The bounds of Furian and Vössner, section 4.1, on the bins for parts that may turn, each summed over the qualities (16). */
public final class LowerBounds {
    private LowerBounds() {}

    /** By their names in a result file. */
    public static Map<String, Integer> of(Instance instance) {
        Map<String, Integer> bounds = new LinkedHashMap<>();
        Bin bin = instance.bin();
        for (List<Part> parts : instance.byQuality()) {
            List<Shape> shapes = Shape.merged(parts.stream()
                    .map(part -> new Shape(
                            Math.max(part.length(), part.width()), Math.min(part.length(), part.width()), 1)));
            int continuous = bin.covering(parts.stream().mapToLong(Part::area).sum());
            bounds.merge("continuous", continuous, Integer::sum);
            bounds.merge("dellAmico", (int) DellAmico.bound(shapes, bin), Integer::sum);
            bounds.merge("boschettiMingozzi", (int) boschettiMingozzi(shapes, bin), Integer::sum);
            bounds.merge("clautiaux", clautiaux(shapes, bin, continuous, parts.size()), Integer::sum);
        }
        return bounds;
    }

    /** The better of the oriented bound on the largest square in each part that can turn, and of (25). */
    private static long boschettiMingozzi(List<Shape> shapes, Bin bin) {
        List<List<Shape>> ways = shapes.stream()
                .map(shape -> Stream.of(shape, shape.turned())
                        .filter(way -> way.fits(bin))
                        .toList())
                .toList();
        long best = oriented(
                Shape.merged(ways.stream()
                        .map(own -> own.size() == 1
                                ? own.get(0)
                                : new Shape(
                                        own.get(0).width(),
                                        own.get(0).width(),
                                        own.get(0).count()))),
                bin);
        int[] sizes = shapes.stream()
                .flatMapToInt(shape -> IntStream.of(shape.length(), shape.width()))
                .toArray();
        for (int l : DualFeasible.parameters(bin.length(), IntStream.of(sizes))) {
            for (int k : DualFeasible.parameters(bin.width(), IntStream.of(sizes))) {
                long cells = 0;
                for (List<Shape> own : ways) {
                    long least = Long.MAX_VALUE;
                    for (Shape way : own) {
                        least = Math.min(
                                least,
                                way.count()
                                        * DualFeasible.rounded(bin.length(), l, way.length())
                                        * DualFeasible.rounded(bin.width(), k, way.width()));
                    }
                    cells += least;
                }
                best = Math.max(best, ceiling(cells, (long) (bin.length() / l) * (bin.width() / k)));
            }
        }
        return best;
    }

    /**
     * If z bins were enough, z squares would hold the parts and z fillers. Those and their turned copies would then fit 2z squares
     * without turning. Each z that the oriented bound refutes rules out the smaller ones too, so it is found by bisection.
     */
    private static int clautiaux(List<Shape> shapes, Bin bin, int continuous, int parts) {
        int side = Math.max(bin.length(), bin.width());
        int low = continuous;
        for (int high = parts; low < high; ) {
            int z = (low + high) / 2;
            Shape fillers = new Shape(side, Math.abs(bin.length() - bin.width()), z);
            List<Shape> doubled = Shape.merged(Stream.concat(
                            shapes.stream(), Stream.of(fillers).filter(filler -> filler.width() > 0))
                    .flatMap(shape -> Stream.of(shape, shape.turned())));
            if (oriented(doubled, new Bin(side, side)) > 2L * z) {
                low = z + 1;
            } else {
                high = z;
            }
        }
        return low;
    }

    /** The bound (22) of Carlier, Clautiaux and Moukrim, for shapes that do not turn. */
    private static long oriented(List<Shape> shapes, Bin bin) {
        List<long[]> lengths = mapped(shapes, bin.length(), Shape::length);
        long[] counts = shapes.stream().mapToLong(Shape::count).toArray();
        long best = 0;
        for (long[] widths : mapped(shapes, bin.width(), Shape::width)) {
            for (long[] spans : lengths) {
                long area = 0;
                for (int n = 0; n < counts.length; n++) {
                    area += counts[n] * spans[n] * widths[n];
                }
                long whole = spans[counts.length] * widths[counts.length];
                best = Math.max(best, whole == 0 ? 0 : ceiling(area, whole));
            }
        }
        return best;
    }

    /** For each function, the shapes' sizes and then the bin's. */
    private static List<long[]> mapped(List<Shape> shapes, int side, ToIntFunction<Shape> size) {
        return DualFeasible.all(side, shapes, size).stream()
                .map(function -> IntStream.concat(shapes.stream().mapToInt(size), IntStream.of(side))
                        .mapToLong(function)
                        .toArray())
                .toList();
    }

    static long ceiling(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
