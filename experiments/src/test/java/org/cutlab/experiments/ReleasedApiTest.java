package org.cutlab.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a release made public stays so. Each release's list is in {@code src/test/stored}, and must never be edited. */
class ReleasedApiTest {
    private static final String ABSTRACT = "must implement ";

    static List<Path> releases() {
        return Trees.list(Path.of("src/test/stored"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyReleasedClassStillHasAllThatItHadAndAsksNoMoreOfSubclasses(Path release) throws ClassNotFoundException {
        Map<String, Set<String>> released = TextFiles.read(release.resolve("api.txt"))
                .lines()
                .map(line -> line.split(": ", 2))
                .collect(Collectors.groupingBy(
                        line -> line[0], Collectors.mapping(line -> line[1], Collectors.toSet())));
        assertThat(released)
                .containsKeys(
                        "org.cutlab.core.Solver", "org.cutlab.coil.Instance", "org.cutlab.testkit.SolverContract");
        for (Map.Entry<String, Set<String>> then : released.entrySet()) {
            Set<String> now = promises(Class.forName(then.getKey()));
            assertThat(now)
                    .as(then.getKey())
                    .containsAll(then.getValue().stream()
                            .filter(line -> !line.startsWith(ABSTRACT))
                            .toList());
            assertThat(then.getValue())
                    .as(then.getKey())
                    .containsAll(now.stream()
                            .filter(line -> line.startsWith(ABSTRACT))
                            .toList());
        }
    }

    /** Prints the list to be stored with a new release. A line that names an internal class is no promise. */
    public static void main(String[] arguments) {
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.cutlab").stream()
                        .sorted(Comparator.comparing(JavaClass::getName))
                        .flatMap(type -> promises(type.reflect()).stream().map(line -> type.getName() + ": " + line))
                        .filter(line -> !line.contains(".internal."))
                        .forEach(System.out::println);
    }

    private static Set<String> promises(Class<?> type) {
        Set<String> lines = new TreeSet<>();
        if (!isVisible(type.getModifiers())) {
            return lines;
        }
        boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
        lines.add((type.isInterface() ? "interface" : "class") + " with " + type.getTypeParameters().length
                + " type parameters");
        if (open) {
            lines.add("may be extended");
        }
        Stream.of(type.getDeclaredConstructors())
                .filter(made -> isVisible(made.getModifiers()))
                .forEach(made -> lines.add("new" + parameters(made)));
        Stream.of(type.getFields()).forEach(field -> lines.add(field.getType().getTypeName() + " " + field.getName()));
        List<Method> methods = new ArrayList<>(List.of(type.getMethods()));
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            Stream.concat(Stream.ofNullable(owner.getSuperclass()), Stream.of(owner.getInterfaces()))
                    .forEach(parent -> lines.add("is a " + parent.getName()));
            Stream.of(owner.getDeclaredMethods())
                    .filter(method -> Modifier.isProtected(method.getModifiers()))
                    .forEach(methods::add);
        }
        // An override hides the signature with type parameters that the class inherits.
        Stream.of(type.getInterfaces())
                .flatMap(parent -> Stream.of(parent.getMethods()))
                .filter(Method::isDefault)
                .forEach(methods::add);
        for (Method method : methods) {
            if (method.getDeclaringClass().getName().startsWith("org.cutlab")) {
                String signature =
                        method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method);
                lines.add((Modifier.isStatic(method.getModifiers()) ? "static " : "") + signature);
                if (open && Modifier.isAbstract(method.getModifiers())) {
                    lines.add(ABSTRACT + signature);
                }
            }
        }
        return lines;
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String parameters(Executable executable) {
        return Stream.of(executable.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
