package org.cutlab.experiments;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Data flows one way: file, instance, solver, plan, checker, run record, tables. */
class ArchitectureTest {
    private static final JavaClasses CUTLAB = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cutlab");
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
        usesOnly("org.cutlab.core..");
        usesOnly("org.cutlab.coil..", "org.cutlab.core..");
        usesOnly("org.cutlab.models..", "org.cutlab.core..", "org.cutlab.coil..");
        usesOnly("org.cutlab.heuristics..", "org.cutlab.core..", "org.cutlab.coil..", "org.cutlab.models..");
        for (String problem : List.of("woodboard", "precast", "glulam")) {
            usesOnly(
                    "..related.internal." + problem + "..",
                    "org.cutlab.core..",
                    "..related.internal.common",
                    "..models.internal.mip",
                    "..models.internal.cpsat");
        }
    }

    @Test
    void theRunnerAndTheReportKnowOnlyCore() {
        usesOnly("org.cutlab.experiments..", "org.cutlab.core..");
    }

    @Test
    void onlySolversUseEngines() {
        noClasses()
                .that()
                .resideInAnyPackage("org.cutlab.core..", "org.cutlab.coil..", "org.cutlab.experiments..")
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
        slices().matching("org.cutlab.experiments.internal.(*)")
                .should()
                .beFreeOfCycles()
                .check(CUTLAB);
    }
}
