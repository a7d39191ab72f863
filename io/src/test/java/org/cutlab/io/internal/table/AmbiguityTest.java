package org.cutlab.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.cutlab.core.ReadOptions;
import org.cutlab.io.internal.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmbiguityTest {
    private final Shelves shelves = new Shelves();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            id;minLength/a;1,250/b;2,5        ~ 1.25
            id;minLength/a;1,250/b;2.5        ~ 1250
            id;minLength/a;1,250/b;1,000,000  ~ 1250
            id;minLength/a;1.250/b;0,125      ~ 1250
            id;minLength/a;0,250              ~ 0.25
            id;minLength/a;12,34,567          ~ 1234567
            id,minLength/a,1.250              ~ 1.25
            id,minLength/a,1.250/b,"2,5"      ~ 1250
            """)
    void aColumnSettlesItsNumbers(String text, String first) {
        assertThat(shelves.read(folder, text.replace('/', '\n'))).startsWith("a|" + first + "|-1");
        assertThat(shelves.warnings).isEmpty();
    }

    @Test
    void otherColumnsSettleANumberWithAWarning() {
        assertThat(shelves.read(folder, "id;minLength;depth\na;8.500;12,5")).containsExactly("a|8500|-1");
        assertThat(shelves.warnings).singleElement().asString().contains("'8.500' is read as 8500", "--decimal-mark");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,minLength\na,\"1,250\"\nb,80",
                "id;minLength\na;1.250",
                "id;minLength\na;1,250\nb;2,5\nc;2.5",
                "id,minLength,depth\na,1.250,\"2,5\""
            })
    void anOpenNumberNamesTheOption(String text) {
        assertThatThrownBy(() -> shelves.read(folder, text))
                .hasMessageContainingAll("row 2, column B", "1250", "1.25", "--decimal-mark");
    }

    @Test
    void theOptionSettlesNumbersAndRefusesTheOtherMark() {
        shelves.options = shelves.options.withDecimalMark(ReadOptions.DecimalMark.COMMA);
        assertThat(shelves.read(folder, "id;minLength\na;1,250\nb;1.250")).containsExactly("a|1.25|-1", "b|1250|-1");
        assertThatThrownBy(() -> shelves.read(folder, "id;minLength\na;2.5"))
                .hasMessageContaining("'2.5' is not a number with a decimal comma");
    }

    /** 13 April is 31 + 28 + 31 + 12 days after 1 January. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            2026-04-13          ~ 102
            2026/4/13           ~ 102
            13.04.2026          ~ 102
            4/13/26             ~ 102
            13-Apr-26           ~ 102
            April 13, 2026      ~ 102
            2026-04-13T00:00:00Z ~ 102
            4/13/2026 6:00 PM   ~ 102.75
            """)
    void countsDatesInDays(String date, String days) {
        assertThat(shelves.read(folder, "id;minLength;due\na;1;" + date + "\nb;1;2026-01-01"))
                .containsExactly("a|1|" + days, "b|1|0");
    }

    @Test
    void aDateIsSettledByItsColumnOrTheOption() {
        String open = "id,minLength,due\na,1,03/04/2026\nb,1,03/03/2026\n";
        assertThatThrownBy(() -> shelves.read(folder, open))
                .hasMessageContainingAll("row 2, column C", "2026-04-03 or 2026-03-04", "--date-order");
        assertThat(shelves.read(folder, open + "c,1,20/03/2026")).containsExactly("a|1|31", "b|1|0", "c|1|17");
        shelves.options = shelves.options.withDateOrder(ReadOptions.DateOrder.MDY);
        assertThat(shelves.read(folder, open)).containsExactly("a|1|1", "b|1|0");
        assertThatThrownBy(() -> shelves.read(folder, open + "c,1,20/03/2026")).hasMessageContaining("row 4");
    }

    @Test
    void datesBesideNumbersNeedDayZero() {
        shelves.read(folder, "id,minLength,due\na,1,2026-03-10");
        TextFiles.write(folder.resolve("planks.csv"), "id,arrives\np,2026-03-07\n");
        assertThat(shelves.read(folder)).containsExactly("0", "a|1|3", "0");
        assertThat(shelves.warnings).isEmpty();
        TextFiles.write(folder.resolve("planks.csv"), "id\tarrives\np\t\n");
        assertThat(shelves.read(folder)).containsExactly("0", "a|1|0", "-1");
        assertThat(shelves.warnings).singleElement().asString().contains("2026-03-10, is day 0");
        TextFiles.write(folder.resolve("planks.csv"), "id,arrives\np,4\n");
        assertThatThrownBy(() -> shelves.read(folder)).hasMessageContainingAll("planks.csv, row 2", "dayZero");
        TextFiles.write(folder.resolve("settings.csv"), "name,value\nday zero,2026-03-01\n");
        assertThat(shelves.read(folder)).containsExactly("0", "a|1|9", "4");
    }

    @Test
    void refusesADayThatDoesNotExist() {
        assertThatThrownBy(() -> shelves.read(folder, "id,minLength,due\na,1,2026-02-30"))
                .hasMessageContaining("'2026-02-30' is neither");
    }
}
