package org.cutlab.related.internal.precast.packing;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.NoOverlap2dConstraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutlab.core.Budget;
import org.cutlab.models.internal.cpsat.CpSat;
import org.cutlab.related.internal.precast.Bin;
import org.cutlab.related.internal.precast.Part;
import org.cutlab.related.internal.precast.Placement;

/** Decides exactly whether parts fit one bin: by a short search over corner points, and by CP-SAT where that does not settle it. */
public record ExactPacker(Bin bin, long quickNodes, Budget budget) implements Packer {
    private record Box(Part part, IntVar x, IntVar y, BoolVar rotated) {}

    public ExactPacker(Bin bin, Budget budget) {
        this(bin, 20_000, budget);
    }

    @Override
    public Optional<List<Placement>> pack(List<Part> parts) {
        Corners quick = new Corners(bin, parts, quickNodes);
        Optional<List<Placement>> found = quick.search();
        return found.isPresent() || quick.finished() ? found : decide(parts);
    }

    private Optional<List<Placement>> decide(List<Part> parts) {
        CpModel model = CpSat.model();
        NoOverlap2dConstraint apart = model.addNoOverlap2D();
        List<Box> boxes = parts.stream().map(part -> box(model, apart, part)).toList();
        List<List<Placement>> found = new ArrayList<>();
        double bound = CpSat.minimise(
                model,
                budget,
                value -> found.add(boxes.stream()
                        .map(box -> new Placement(
                                box.part(),
                                (int) value.applyAsLong(box.x()),
                                (int) value.applyAsLong(box.y()),
                                value.applyAsLong(box.rotated()) == 1))
                        .toList()));
        if (found.isEmpty() && bound != Double.POSITIVE_INFINITY) {
            budget.slice(0).stopIfOver(); // Only the deadline leaves the question open.
        }
        return found.stream().findFirst();
    }

    private Box box(CpModel model, NoOverlap2dConstraint apart, Part part) {
        Box box = new Box(
                part,
                model.newIntVar(0, part.leftEdge() ? 0 : bin.length(), ""),
                model.newIntVar(0, bin.width(), ""),
                model.newBoolVar(""));
        for (boolean rotated : List.of(false, true)) {
            Literal way = rotated ? box.rotated() : box.rotated().not();
            model.addLessOrEqual(box.x(), (long) bin.length() - part.spanX(rotated))
                    .onlyEnforceIf(way);
            model.addLessOrEqual(box.y(), (long) bin.width() - part.spanY(rotated))
                    .onlyEnforceIf(way);
            apart.addRectangle(
                    model.newOptionalFixedSizeIntervalVar(box.x(), part.spanX(rotated), way, ""),
                    model.newOptionalFixedSizeIntervalVar(box.y(), part.spanY(rotated), way, ""));
        }
        return box;
    }
}
