package org.cutlab.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.cutlab.core.InputException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XlsxTest {
    private final Shelves shelves = new Shelves();

    @TempDir
    Path folder;

    private Path workbook(Consumer<Worksheet> change) throws IOException {
        Path file = folder.resolve("data.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "not a table");
            Worksheet sheet = book.newWorksheet("Shelves ");
            sheet.value(0, 0, "Week 12");
            sheet.value(2, 1, "ID");
            sheet.value(2, 2, "Min Length");
            sheet.value(2, 3, "Due");
            sheet.value(3, 1, 17);
            sheet.value(3, 2, 1.125);
            sheet.value(3, 3, LocalDate.of(2026, 3, 10));
            sheet.style(3, 3).format("dd/mm/yyyy").set();
            sheet.value(5, 1, "b");
            sheet.value(5, 2, " 12,5");
            change.accept(sheet);
            Worksheet planks = book.newWorksheet("planks");
            planks.value(0, 0, "id");
            planks.value(0, 1, "arrives");
            planks.value(1, 0, "p");
            planks.value(1, 1, "2026-03-01");
        }
        return file;
    }

    private static Path edited(Path file, String part, UnaryOperator<String> change) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            String xml = Files.readString(zip.getPath(part));
            assertThat(change.apply(xml)).isNotEqualTo(xml);
            Files.writeString(zip.getPath(part), change.apply(xml));
        }
        return file;
    }

    @Test
    void readsTypedCellsAndText() throws IOException {
        assertThat(shelves.read(workbook(sheet -> {}))).containsExactly("0", "17|1.125|9", "b|12.5|-1", "0");
    }

    @Test
    void followsThe1904DateSystem() throws IOException {
        Path file = edited(
                workbook(sheet -> {}),
                "xl/workbook.xml",
                xml -> xml.replace("date1904=\"false\"", "date1904=\"true\""));
        assertThat(shelves.read(file)).contains("17|1.125|" + (9 + 1462));
    }

    /** 1 March 2026 is day 44,620 of that system. */
    @Test
    void readsTheFirstDaysOfThe1904System() throws IOException {
        Path file = edited(
                workbook(sheet -> sheet.value(3, 3, 5)),
                "xl/workbook.xml",
                xml -> xml.replace("date1904=\"false\"", "date1904=\"true\""));
        assertThat(shelves.read(file)).contains("17|1.125|0", String.valueOf(44_620 - 5));
        assertThat(shelves.warnings).anyMatch(warning -> warning.contains("is read as the date 1904-01-06"));
        assertThatThrownBy(() -> shelves.read(workbook(sheet -> sheet.value(3, 3, 5))))
                .hasMessageContaining("is no day of the calendar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"+02:00", "-05:30", "Z"})
    void readsAnIsoDateByTheClockOfItsZone(String zone) throws IOException {
        Path file = edited(
                workbook(sheet -> {}),
                "xl/worksheets/sheet2.xml",
                xml -> xml.replaceFirst(
                        "<c r=\"D4\".*?</c>", "<c r=\"D4\" t=\"d\"><v>2026-03-10T18:00:00" + zone + "</v></c>"));
        assertThat(shelves.read(file)).contains("17|1.125|9.75");
    }

    @Test
    void aDurationIsNoDate() throws IOException {
        Path file = workbook(sheet -> {
            sheet.value(5, 3, 400.5);
            sheet.style(5, 3).format("[h]:mm").set();
        });
        assertThatThrownBy(() -> shelves.read(file)).hasMessageContaining("'400.5' is a number of days");
        edited(file, "xl/worksheets/sheet2.xml", xml -> xml.replaceFirst("<c r=\"D4\".*?</c>", ""));
        edited(file, "xl/sharedStrings.xml", xml -> xml.replace("2026-03-01", "2"));
        assertThat(shelves.read(file)).contains("b|12.5|400.5");
        assertThatThrownBy(() -> shelves.read(
                        workbook(sheet -> sheet.style(3, 2).format("[h]:mm").set())))
                .hasMessageContaining("(minLength): is formatted as a duration");
    }

    @Test
    void readsTheUnitInANumberFormat() throws IOException {
        assertThat(shelves.read(workbook(sheet -> {
                    sheet.style(3, 2).format("0.000\\ \\m").set();
                    sheet.value(5, 2, "12 mm");
                })))
                .contains("17|1125|9", "b|12|-1");
        assertThatThrownBy(() -> shelves.read(
                        workbook(sheet -> sheet.style(3, 2).format("0\\ \\k\\g").set())))
                .hasMessageContaining("row 4, column C (minLength): minLength cannot be in kg");
    }

    @Test
    void takesAFormulasSavedValueAndRefusesOneWithout() throws IOException {
        Path file = workbook(sheet -> sheet.formula(5, 3, "D4+1"));
        assertThatThrownBy(() -> shelves.read(file))
                .hasMessageContainingAll("sheet Shelves", "row 6, column D (due)", "without its value");
        Path saved = edited(
                workbook(sheet -> sheet.formula(5, 2, "2*3")),
                "xl/worksheets/sheet2.xml",
                xml -> xml.replace("</f>", "</f><v>6</v>"));
        assertThat(shelves.read(saved)).contains("b|6|-1");
    }

    @Test
    void refusesANumberThatBecameADate() throws IOException {
        Path file = workbook(sheet -> sheet.style(3, 2).format("d. mmm").set());
        assertThatThrownBy(() -> shelves.read(file))
                .hasMessageContaining("row 4, column C (minLength): is formatted as a date");
        assertThat(shelves.read(workbook(
                        sheet -> sheet.style(3, 2).format("[Red]0.0 \"mm\"").set())))
                .contains("17|1.125|9");
    }

    @Test
    void refusesWhatUnpacksPastTheLimit() throws IOException {
        Path file = workbook(sheet -> {});
        try (FileSystem zip = FileSystems.newFileSystem(file, Map.of("useTempFile", true));
                OutputStream part = Files.newOutputStream(zip.getPath("xl/padding.xml"))) {
            for (int megabyte = 0; megabyte <= 128; megabyte++) {
                part.write(new byte[1 << 20]);
            }
        }
        assertThatThrownBy(() -> shelves.read(file)).hasMessageContaining("unpacks to more than the limit of 128 MB");
    }

    @Test
    void refusesAColumnPastTheLast() throws IOException {
        Path file = edited(
                workbook(sheet -> {}), "xl/worksheets/sheet2.xml", xml -> xml.replace("r=\"C4\"", "r=\"ZZZZZZ4\""));
        assertThatThrownBy(() -> shelves.read(file)).hasMessageContaining("past XFD");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "xl/worksheets/sheet2.xml",
                "xl/workbook.xml",
                "xl/sharedStrings.xml",
                "xl/_rels/workbook.xml.rels"
            })
    void namesADamagedWorkbook(String part) throws IOException {
        Path file = edited(workbook(sheet -> {}), part, xml -> xml.substring(0, xml.length() / 3));
        assertThatThrownBy(() -> shelves.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("data.xlsx");
        Files.writeString(file, "id,minLength");
        assertThatThrownBy(() -> shelves.read(file)).hasMessageContaining("not an xlsx workbook");
    }
}
