package org.cutlab.woodboard.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Faults;
import org.cutlab.io.internal.Fields;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.table.PackingSolverTables;
import org.cutlab.woodboard.Board;
import org.cutlab.woodboard.Direction;
import org.cutlab.woodboard.Instance;
import org.cutlab.woodboard.Part;
import org.cutlab.woodboard.Saw;

/** PackingSolver's files: WIDTH is the length, the first cut is horizontal, and nothing rotates. */
public final class PackingSolverFiles {
    private PackingSolverFiles() {}

    public static Instance read(Path file, ReadOptions options) {
        Faults faults = new Faults();
        PackingSolverTables tables = PackingSolverTables.read(file, faults, options);
        List<Part> parts = new ArrayList<>();
        for (Fields row : tables.items()) {
            parts.add(new Part(
                    row.text("ID", String.valueOf(parts.size())),
                    InstanceJson.size(row, "WIDTH", false),
                    InstanceJson.size(row, "HEIGHT", false),
                    row.has("COPIES") ? row.whole("COPIES", 0, InstanceJson.MOST_COPIES) : 1,
                    false,
                    0));
        }
        List<Board> boards = new ArrayList<>();
        for (Fields row : tables.bins()) {
            boards.add(new Board(
                    row.text("ID", String.valueOf(boards.size())),
                    InstanceJson.size(row, "WIDTH", false),
                    InstanceJson.size(row, "HEIGHT", false),
                    InstanceJson.limit(row, "COPIES", 0)));
        }
        Saw saw = new Saw(0, 0, 2, List.of(Direction.HORIZONTAL), false, Instance.UNLIMITED);
        Instance instance = InstanceJson.checked(
                new Instance(tables.name(), saw, parts, boards),
                new Fields(Json.object(), file.toString(), faults),
                tables.items(),
                faults);
        tables.warnOfCosts(options);
        return instance;
    }
}
