package org.cutlab.experiments;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutlab.core.Problem;
import org.junit.jupiter.api.Test;

/** Data flows one way: file, instance, solver, plan, checker, run record, tables. */
class ArchitectureTest {
    private static final JavaClasses CUTLAB = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cutlab");
    private static final String CORE = "org.cutlab.core..";
    private static final String IO = "org.cutlab.io..";
    private static final String CORE_IN_IO = ".*cutlab[.]core[.](InputException|ReadOptions)([$].*)?";
    private static final String COIL = "org.cutlab.coil..";
    private static final String LAYER = "org.cutlab.engines..";
    private static final String[] ENGINES = {"com.google.ortools..", "org.chocosolver..", "org.optaplanner.."};

    /** The package uses no part of CutLab but itself and those allowed. */
    private static void usesOnly(String own, String... allowed) {
        noClasses()
                .that()
                .resideInAPackage(own)
                .should()
                .dependOnClassesThat(resideInAPackage("org.cutlab..")
                        .and(resideOutsideOfPackage(own))
                        .and(resideOutsideOfPackages(allowed)))
                .check(CUTLAB);
    }

    @Test
    void modulesDependOneWay() {
        usesOnly("org.cutlab.io..", "org.cutlab.core");
        // Of that package, io itself holds the two classes that it needs.
        noClasses()
                .that()
                .resideInAPackage("org.cutlab.io..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.cutlab.core").and(not(nameMatching(CORE_IN_IO))))
                .check(CUTLAB);
        usesOnly(CORE, IO);
        usesOnly(COIL, CORE, IO);
        usesOnly(LAYER, CORE, IO);
        usesOnly("org.cutlab.models..", CORE, IO, COIL, LAYER);
        usesOnly("org.cutlab.colgen..", CORE, IO, COIL, LAYER, "org.cutlab.models..");
        usesOnly("org.cutlab.heuristics..", CORE, IO, COIL, LAYER, "org.cutlab.models..");
        for (String problem : List.of("woodboard", "precast", "glulam")) {
            usesOnly("org.cutlab." + problem + "..", CORE, IO, LAYER, "org.cutlab.related.internal..");
        }
    }

    @Test
    void theRunnerAndTheReportKnowOnlyCore() {
        usesOnly("org.cutlab.experiments..", CORE, IO);
    }

    @Test
    void onlySolversUseEngines() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        CORE, IO, COIL, "org.cutlab.experiments..", "org.cutlab.models", "org.cutlab.models.mip")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ENGINES)
                .check(CUTLAB);
    }

    @Test
    void runningAndReportingMeetOnlyInTheStore() {
        String[] running = {"..internal.experiment", "..internal.runner", "..internal.slurm"};
        String[] reporting = {"..internal.study", "..internal.tables", "..internal.figures", "..internal.report"};
        noClasses()
                .that()
                .resideInAnyPackage(running)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(reporting)
                .check(CUTLAB);
        noClasses()
                .that()
                .resideInAnyPackage(reporting)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(running)
                .check(CUTLAB);
    }

    @Test
    void theLayerImportsNoEngine() {
        noClasses()
                .that()
                .resideInAnyPackage("org.cutlab.engines", "org.cutlab.engines.internal")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.cutlab.engines.internal.*..")
                .check(CUTLAB);
    }

    /** A problem's class assembles its checker, files and drawing, but was released in the package of the data that those work on. */
    @Test
    void noPackagesFormACircle() {
        slices().assignedFrom(new Packages())
                .should()
                .beFreeOfCycles()
                .ignoreDependency(belongTo(assignableTo(Problem.class)), resideInAPackage("..internal.."))
                .check(CUTLAB);
    }

    /** Each package by itself, but for what released names force. */
    private static final class Packages implements SliceAssignment {
        /**
         * Released classes of these use helpers that take those classes, and that other packages share. Java can hide such a helper from
         * users only in a second package, so each counts as one with its {@code internal}, though not with the packages below that.
         */
        private static final Pattern HIDDEN_HALF = Pattern.compile("(org[.]cutlab[.](core|coil|engines))[.]internal");

        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            if (!type.getPackageName().startsWith("org.cutlab")) {
                return SliceIdentifier.ignore();
            }
            if (type.getName().matches(CORE_IN_IO)) {
                return SliceIdentifier.of("org.cutlab.core, as far as the module io holds it");
            }
            Matcher half = HIDDEN_HALF.matcher(type.getPackageName());
            return SliceIdentifier.of(half.matches() ? half.group(1) : type.getPackageName());
        }

        @Override
        public String getDescription() {
            return "CutLab's packages";
        }
    }
}
