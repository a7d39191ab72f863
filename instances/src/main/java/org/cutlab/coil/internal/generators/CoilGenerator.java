package org.cutlab.coil.internal.generators;

import java.util.List;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.coil.internal.books.BookGenerator;
import org.cutlab.core.Generator;
import org.cutlab.core.InputException;
import org.cutlab.core.Parameter;
import org.cutlab.core.Parameters;
import org.cutlab.core.internal.SizedByParameters;

/** Hands a draw to the generator of the chosen family. */
public final class CoilGenerator implements Generator<Instance>, SizedByParameters {
    private record Family(String name, Generator<Instance> generator) {}

    /** The first is the default. */
    private static final List<Family> FAMILIES =
            List.of(new Family("thesis", new ThesisGenerator()), new Family("books", new BookGenerator()));

    private static final Parameter<String> FAMILY = Parameter.choice(
            "family",
            FAMILIES.stream().map(Family::name).toList(),
            "the distributions of the thesis, or the order books of a slitting line");

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(
                        FAMILIES.stream().flatMap(family -> family.generator().parameters().stream()),
                        Stream.<Parameter<?>>of(FAMILY))
                .toList();
    }

    @Override
    public List<Integer> standardSizes() {
        return FAMILIES.get(0).generator().standardSizes();
    }

    @Override
    public List<Integer> standardSizes(Parameters parameters) {
        return chosen(parameters).standardSizes();
    }

    @Override
    public Instance generate(int size, int number, long seed, Parameters parameters) {
        return chosen(parameters).generate(size, number, seed, parameters);
    }

    /** @throws InputException if a parameter of another family is given, which would have no effect */
    private static Generator<Instance> chosen(Parameters parameters) {
        String name = parameters.get(FAMILY);
        String given = "," + parameters;
        for (Family other : FAMILIES) {
            for (Parameter<?> parameter : other.generator().parameters()) {
                if (!other.name().equals(name) && given.contains("," + parameter.name() + "=")) {
                    throw new InputException("parameter " + parameter.name() + " needs family=" + other.name());
                }
            }
        }
        return FAMILIES.stream()
                .filter(family -> family.name().equals(name))
                .findFirst()
                .orElseThrow()
                .generator();
    }
}
