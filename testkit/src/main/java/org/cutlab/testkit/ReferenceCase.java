package org.cutlab.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.cutlab.coil.Coil;
import org.cutlab.coil.Instance;
import org.cutlab.coil.internal.io.InstanceJson;
import org.cutlab.io.internal.Json;

/**
 * A tiny instance under one variant, with its optima from arithmetic or from a MIP over all level patterns that shares no code with CutLab.
 *
 * @param optimum with real lengths; empty if there is no plan
 * @param wholeLengthOptimum with whole lengths; empty if there is no such plan
 */
public record ReferenceCase(Instance instance, OptionalDouble optimum, OptionalDouble wholeLengthOptimum) {
    /** How far the stored optima may lie from the true ones. */
    public static final double ROUNDING = 1e-3;

    /** The 24 instances, each under the three variants. */
    public static List<ReferenceCase> all() {
        return in("tiny/");
    }

    /** The same of 16 instances with kerf, trim, prices, materials and rewinding. */
    public static List<ReferenceCase> slitting() {
        return in("slitting/");
    }

    /** Instances of a few items, each made to show up a model that is too tight or too loose in some way. Its name says which. */
    public static List<ReferenceCase> probes() {
        return Probes.all();
    }

    private static List<ReferenceCase> in(String folder) {
        return resource(folder + "values.csv")
                .lines()
                .skip(1)
                .map(line -> of(folder, line.split(",", -1)))
                .toList();
    }

    private static ReferenceCase of(String folder, String[] row) {
        Instance instance = InstanceJson.read(Json.parse(resource(folder + row[0] + ".json"), row[0]), row[0], row[0]);
        return new ReferenceCase(new Coil().withVariant(instance, row[1]), value(row[2]), value(row[3]));
    }

    private static OptionalDouble value(String text) {
        return text.equals("infeasible") ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text));
    }

    static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(ReferenceCase.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return instance.name() + " " + instance.variant().label();
    }
}
