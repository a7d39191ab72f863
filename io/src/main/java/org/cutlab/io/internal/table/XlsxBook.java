package org.cutlab.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.TextFiles;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** The sheets of an xlsx workbook. A formula counts as the value that was saved with it. */
record XlsxBook(Path file, ReadableWorkbook workbook) implements Book {
    private static final int DAYS_FROM_1900 = 25_569;
    private static final int DAYS_FROM_1904 = 24_107;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[dmyh]");

    static Book open(Path file) {
        try {
            boolean formats = XlsxArchive.inspect(file);
            return new XlsxBook(file, new ReadableWorkbook(file.toFile(), new ReadingOptions(formats, true)));
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(file + ": not a readable xlsx workbook: " + e.getMessage(), e);
        }
    }

    @Override
    public List<String> names() {
        return workbook.getSheets()
                .map(sheet -> String.valueOf(sheet.getName()))
                .toList();
    }

    @Override
    public Sheet sheet(String name, List<Column> columns) {
        return new Sheet() {
            @Override
            public String place() {
                return file + ", sheet " + name;
            }

            @Override
            public Stream<Row> rows() {
                try {
                    return workbook.findSheet(name)
                            .orElseThrow()
                            .openStream()
                            .map(row -> new Row(
                                    row.getRowNum(),
                                    row.stream().map(XlsxBook.this::cell).toList()));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }

            @Override
            public boolean commaSeparated() {
                return false;
            }

            @Override
            public boolean canShift() {
                return false;
            }
        };
    }

    private Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return Cell.EMPTY;
        }
        if (cell.getValue() instanceof BigDecimal exact && Double.isFinite(exact.doubleValue())) {
            double number = exact.doubleValue();
            return isDate(cell.getDataFormatId(), cell.getDataFormatString())
                    ? new Cell(
                            Double.toString(number - (workbook.isDate1904() ? DAYS_FROM_1904 : DAYS_FROM_1900)),
                            Cell.Type.DATE)
                    : new Cell(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString(), Cell.Type.NUMBER);
        }
        // An empty value is either a formula's empty text, or a formula that was never calculated.
        boolean formula = cell.getType() == CellType.FORMULA;
        if (formula
                && cell.getValue() == null
                && !String.valueOf(cell.getFormula()).contains("\"\"")) {
            return new Cell("=" + cell.getFormula(), Cell.Type.ERROR);
        }
        boolean error =
                cell.getType() == CellType.ERROR || (formula && cell.getText().matches("#[A-Z/0]+[!?]|#N/A"));
        return error ? new Cell(String.valueOf(cell.getRawValue()), Cell.Type.ERROR) : Cell.of(cell.getText());
    }

    private static boolean isDate(@Nullable Integer id, @Nullable String format) {
        if (format != null) {
            return DATE_CODES.matcher(LITERALS.matcher(format).replaceAll("")).find();
        }
        // The built-in date and time formats of ECMA-376, part 1, section 18.8.30.
        return id != null
                && ((id >= 14 && id <= 22)
                        || (id >= 27 && id <= 36)
                        || (id >= 45 && id <= 47)
                        || (id >= 50 && id <= 58));
    }

    @Override
    public String nameFor(String table) {
        return "sheet named " + table;
    }

    @Override
    public void close() {
        try {
            workbook.close();
        } catch (IOException e) {
            throw new InputException(file + ": " + TextFiles.cause(e), e);
        }
    }
}
