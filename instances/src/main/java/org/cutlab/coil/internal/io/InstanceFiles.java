package org.cutlab.coil.internal.io;

import static org.cutlab.io.internal.table.Column.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.cutlab.coil.Instance;
import org.cutlab.core.InputException;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.benchmark.InstanceText;
import org.cutlab.io.internal.benchmark.OrDataset;
import org.cutlab.io.internal.benchmark.PackingSolverFiles;
import org.cutlab.io.internal.table.Tables;

/** Recognises an instance file's format and hands it to the reader. */
public final class InstanceFiles {
    private InstanceFiles() {}

    public static Instance read(Path file, ReadOptions options) {
        if (PackingSolverFiles.recognises(file)) {
            return BenchmarkInstance.of(PackingSolverFiles.read(file, options), options);
        }
        if (Tables.recognises(file)) {
            return InstanceTables.read(file, options);
        }
        refuseStrayTable(file);
        InstanceText text = InstanceText.read(file, options);
        if (!text.isJson()) {
            return BenchmarkInstance.of(text.benchmark(), options);
        }
        JsonNode json = text.json();
        if (OrDataset.recognises(json)) {
            return BenchmarkInstance.of(OrDataset.read(json, file, options), options);
        }
        Faults faults = new Faults();
        return InstanceJson.read(
                new Fields(json, file.toString(), faults), faults, file.toString(), TextFiles.stem(file), options);
    }

    private static void refuseStrayTable(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".csv")) {
            throw new InputException(
                    file
                            + ": one table is not an instance; name the folder that holds orders.csv and stocks.csv, or PackingSolver's X_items.csv");
        }
        if (Stream.of(".xls", ".xlsb", ".ods", ".numbers").anyMatch(name::endsWith)) {
            throw new InputException(file + ": CutLab does not read this kind of workbook; save it as .xlsx");
        }
    }
}
