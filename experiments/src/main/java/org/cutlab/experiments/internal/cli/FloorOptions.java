package org.cutlab.experiments.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.ShopFloor;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.table.CsvText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for a plan's setup sheet and the stock that it leaves, as a mixin. */
final class FloorOptions {
    @Option(
            names = "--setup",
            paramLabel = "FILE",
            description =
                    "For coil: write the setup sheet with the knife positions, as .csv or as .html to print. May be repeated.")
    private List<Path> setups = new ArrayList<>();

    @Option(
            names = "--leftovers",
            paramLabel = "FILE",
            description = "For coil: write the stocks that are left as .csv, to be the next stocks.csv.")
    private @Nullable Path leftovers;

    boolean isEmpty() {
        return setups.isEmpty() && leftovers == null;
    }

    /** Finds out before the search that the files can be written. */
    void claim(Problem<?, ?> problem, Outputs outputs) {
        if (!isEmpty() && !problem.shopFloor().hasSheets()) {
            throw new InputException("the " + problem.name() + " problem has no "
                    + (setups.isEmpty() ? "--leftovers" : "--setup") + "; its cut list and drawing say how to cut");
        }
        for (Path file : setups) {
            if (!List.of("csv", "html", "htm").contains(TextFiles.extension(file))) {
                throw new InputException(file + ": a setup sheet's name must end in .csv or .html");
            }
            outputs.claim(file);
        }
        if (leftovers != null) {
            if (!PlanFiles.isTable(leftovers)) {
                throw new InputException(leftovers + ": the name for the leftovers must end in .csv");
            }
            outputs.claim(leftovers);
        }
    }

    /** Without a plan, a setup sheet is left empty, so that an earlier one is not cut, and no leftovers are written. */
    <I, P> void write(Problem<I, P> problem, I instance, Optional<P> plan, Writes writes, Consumer<String> warnings) {
        ShopFloor<I, P> floor = problem.shopFloor();
        for (Path file : setups) {
            writes.attempt(
                    file,
                    () -> TextFiles.write(
                            file,
                            plan.flatMap(cuts -> PlanFiles.isTable(file)
                                            ? floor.setupSheet(instance, cuts).map(CsvText::of)
                                            : floor.setupPage(instance, cuts))
                                    .orElse("")));
        }
        Path left = leftovers;
        if (left != null && plan.isPresent()) {
            writes.attempt(
                    left,
                    () -> TextFiles.write(
                            left,
                            CsvText.of(
                                    PlanFiles.offered(problem, "leftovers", floor.stockLeft(instance, plan.get())))));
        } else if (leftovers != null) {
            warnings.accept(leftovers + " is not written, as there is no plan");
        }
    }
}
