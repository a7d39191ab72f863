package org.cutlab.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFormsTest {
    private static final String CLEAN = "id,minLength,due\nTür,1250.5,3\nb,80,\n";
    private static final List<String> VALUES = List.of("Tür|1250.5|3", "b|80|-1");

    private final Shelves shelves = new Shelves();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "id,minLength,due\r\nTür,1250.5,3\r\nb,80\r\n\u001a",
                "id,minLength,due\rTür,1250.5,3\rb,80,",
                "id;minLength;due\nTür;1.250,5;3\nb;80;\n",
                "sep=;\nid;minLength;due\nTür;1\u202f250,5;3\nb;80;\n",
                "id\tminLength\tdue\nTür\t1'250.5\t3\nb\t80\t\n",
                "Due,MIN_LENGTH, ID \n3, \"1,250.50\" ,Tür\u00a0\n,8E1,b\n",
                "Shelves, week 12\n\n,,\nid,Min Length,due\n\nTür,1250.5,3\n,,\nb,80,\n,,\n",
                ",id,min-length,due\n,Tür,1250.5,3,\n,b,80,,\n"
            })
    void readsWhatPeopleSave(String text) {
        assertThat(shelves.read(folder, text)).isEqualTo(VALUES);
        assertThat(shelves.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void tellsUnicodeWithAndWithoutAMark(String encoding) {
        assertThat(shelves.read(folder, CLEAN.getBytes(Charset.forName(encoding))))
                .isEqualTo(VALUES);
        assertThat(shelves.read(folder, ("\uFEFF" + CLEAN).getBytes(Charset.forName(encoding))))
                .isEqualTo(VALUES);
    }

    @Test
    void guessesACodePageAloudAndTakesTheUsers() {
        assertThat(shelves.read(folder, CLEAN.getBytes(Charset.forName("windows-1252"))))
                .isEqualTo(VALUES);
        assertThat(shelves.warnings).singleElement().asString().contains("--encoding");
        Charset cyrillic = Charset.forName("windows-1251");
        shelves.options = shelves.options.withEncoding(cyrillic);
        assertThat(shelves.read(folder, "id,minLength\nПолка,2".getBytes(cyrillic)))
                .containsExactly("Полка|2|-1");
    }

    @Test
    void leavesOutARowOfSums() {
        assertThat(shelves.read(folder, "id,minLength\na,2\n'Sum,3\nTotal,5\n")).containsExactly("a|2|-1", "Sum|3|-1");
        assertThat(shelves.warnings).singleElement().asString().contains("row 4: left out");
    }

    @Test
    void namesWhatItIgnores() {
        assertThat(shelves.read(folder, "id,minLength (net),wanted by\na,2,5\n"))
                .containsExactly("a|2|-1");
        assertThat(String.join("\n", shelves.warnings)).contains("'wanted by'", "not found: due", "names no unit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            id,minLength,depht/a,1,2   ~ row 1: unknown column 'depht'; did you mean 'depth'?
            id,due/a,1                 ~ row 1: the column minLength is missing
            id,minLength,Min Length/a,1,2 ~ row 1, column C: a second column for minLength
            a,1/b,2                    ~ has no header row with the columns id, minLength
            id,minLength/a,12,5        ~ row 2: has 3 cells, and the header 2
            id,minLength,due/a,1,/b,12,5, ~ row 3: has 4 cells, and the header 3
            id,minLength/"a,1/b,2      ~ not valid CSV
            id,minLength/a,            ~ row 2 (a): minLength is missing
            """)
    void refusesWhatItWouldMisread(String text, String message) {
        assertThatThrownBy(() -> shelves.read(folder, text.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("shelves.csv", message);
    }

    @Test
    void reportsAllErrorsWithRowAndColumn() {
        assertThatThrownBy(() -> shelves.read(folder, "Title\n\nid,minLength,due\na,12 ells,soon\n\nb,NaN,1\n"))
                .hasMessageContainingAll(
                        "row 4, column B (minLength): '12 ells'",
                        "row 4, column C (due): 'soon'",
                        "row 6, column B (minLength): 'NaN'");
    }

    @Test
    void readsSettingsAndRefusesMisspeltOnes() throws IOException {
        shelves.read(folder, CLEAN);
        TextFiles.write(folder.resolve("Settings.CSV"), "Value;Name\n2,5;Room Height\nshelving;problem\n");
        assertThat(shelves.read(folder)).startsWith("2.5");
        assertThat(Tables.problem(folder)).contains("shelving");
        TextFiles.write(folder.resolve("Settings.CSV"), "name,value\nroom.heigth,2\n");
        assertThatThrownBy(() -> shelves.read(folder))
                .hasMessageContaining("row 2: unknown setting 'room.heigth'; did you mean 'room.height'?");
        Files.move(folder.resolve("Settings.CSV"), folder.resolve("setings.csv"));
        assertThatThrownBy(() -> shelves.read(folder)).hasMessageContaining("is 'setings.csv' misspelt?");
    }

    @Test
    void refusesTooManyRowsOrColumns() {
        assertThatThrownBy(() -> shelves.read(folder, "id,minLength" + ",x".repeat(16_383)))
                .hasMessageContaining("row 1: past the limit of 16384 columns");
        assertThatThrownBy(() -> shelves.read(folder, "id,minLength\n" + "a,1\n".repeat(100_001)))
                .hasMessageContaining("row 100002: past the limit of 100000 rows");
    }
}
