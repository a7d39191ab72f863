package org.cutlab.io.internal.table;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.Limits;

/** Hands each cell of an instance's tables to the reader of its kind. Units and days are settled once all have been seen. */
final class CellReader {
    private final BooleanSupplier ownTables;
    private final DayCells days;
    private final TextCells texts;
    private final Flags flags;
    private final UnitCells units = new UnitCells();

    /** @param ownTables whether CutLab wrote them, which the settings tell */
    CellReader(BooleanSupplier ownTables, ReadOptions options) {
        this.ownTables = ownTables;
        this.days = new DayCells(options);
        this.texts = new TextCells(options);
        this.flags = new Flags(options);
    }

    DayCells days() {
        return days;
    }

    UnitCells units() {
        return units;
    }

    /** @param numbers those of the cell's table */
    void read(Entry entry, NumberCells numbers) {
        Cell cell = entry.cell();
        if (cell.isEmpty()) {
            return;
        }
        if (cell.text().length() > Limits.TEXT) {
            entry.refuse("past the limit of " + Limits.TEXT + " characters");
        } else if (cell.type() == Cell.Type.ERROR) {
            entry.refuse(cell.text());
        } else if (cell.type() == Cell.Type.DATE) {
            if (!entry.is(Column.Kind.DAY) || !days.take(entry)) {
                entry.refuse("is formatted as a date; the spreadsheet may have changed what was typed");
            }
        } else if (entry.is(Column.Kind.TEXT)) {
            entry.target().put(entry.key(), ownTables.getAsBoolean() ? cell.shown() : texts.of(entry));
        } else if (cell.type() == Cell.Type.DURATION) {
            duration(entry);
        } else if (entry.is(Column.Kind.FLAG)) {
            flags.take(entry);
        } else if (entry.is(Column.Kind.DAY)) {
            day(entry, numbers);
        } else {
            Amounts.read(entry, numbers).ifPresentOrElse(units::note, () -> entry.refuse(Amounts.objection(cell)));
        }
    }

    private void duration(Entry entry) {
        if (entry.is(Column.Kind.DAY) && !entry.column().equals(DayCells.DAY_ZERO)) {
            entry.set(Double.parseDouble(entry.cell().text()));
            days.noteNumber(entry);
            units.note(entry.with(entry.cell(), Optional.of(Unit.DAY)));
        } else {
            entry.refuse("is formatted as a duration; the spreadsheet may have changed what was typed");
        }
    }

    private void day(Entry entry, NumberCells numbers) {
        boolean isZero = entry.column().equals(DayCells.DAY_ZERO);
        Optional<Entry> amount = isZero ? Optional.empty() : Amounts.read(entry, numbers);
        if (amount.isPresent()) {
            days.noteNumber(entry);
            units.note(amount.get());
        } else if (!days.take(entry)) {
            entry.refuse(entry.cell().quoted() + (isZero ? " is not" : " is neither a number of days nor")
                    + " a date such as 2026-03-04");
        }
    }
}
