package org.cutlab.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisreadingTest {
    private final Shelves shelves = new Shelves();

    @TempDir
    Path folder;

    private String read(String text) {
        return String.join(" ", shelves.read(folder, text.replace('¶', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            Order No.,Length (min),Deadline¶a,2,5                 ~ a|2|5
            name,id,minimum length¶x,a,2                          ~ a|2|-1
            id,min_length_mm,Depth in mm¶a,2,3                    ~ a|2|-1
            id,minLength [m],depthMm¶a,1.25,3                     ~ a|1250|-1
            id,minLength (ft),depth (in)¶a,8,3                    ~ a|96|-1
            id,minLength¶a,23 1/2¶b,1/8¶c,2-3/4¶d,1½¶e,3 1/16"    ~ a|23.5|-1 b|0.125|-1 c|2.75|-1 d|1.5|-1 e|3.0625|-1
            id,minLength¶a,8'¶b,4' 7/8"¶c,5'-3½"¶d,2 ft 6 in¶e,1'250 ~ a|96|-1 b|48.875|-1 c|63.5|-1 d|30|-1 e|1250|-1
            id;minLength¶a;≈ 396,5 mm¶b;1.5m¶c;2e1 cm             ~ a|396.5|-1 b|1500|-1 c|200|-1
            id,(m) minLength,depth (mm) (net)¶a,2,3               ~ a|2000|-1
            id,minLength,due¶a,1,36 h¶b,1,2 days                  ~ a|1|36 b|1|48
            id,minLength,due¶a,1,2026-03-02T18:00-05:00           ~ a|1|0.75
            id,minLength,enabled¶a,2,no¶b,3,yes¶c,4,              ~ b|3|-1 c|4|-1
            id,minLength,due¶a,1,7.5¶b,1,10.05                    ~ a|1|7.5 b|1|10.05
            id,minLength,due¶a,1,16/03/26¶b,1,12/03/26            ~ a|1|4 b|1|0
            id,minLength,note¶a,1,"Mill 2, Gate 4,¶Ostend, BE"    ~ a|1|-1
            """)
    void reads(String text, String values) {
        assertThat(read(text)).isEqualTo(values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            a1,1,5¶a2,2,6¶Total shelves,3,                        ~ a1 a2 ~ left out
            Grand total (all),3,11¶a1,1,5¶a2,2,6                  ~ a1 a2 ~ left out
            a1,1,5¶a2,2,6¶oak subtotal,3,11¶b1,4,4¶b2,4,3¶,8,7    ~ a1 a2 b1 b2 ~ left out
            a1,1,5¶a2,2,6¶Yhteensä,3,11                           ~ a1 a2 ~ left out
            a1,1,5¶a2,2,6¶a3,3,11                                 ~ a1 a2 a3 ~ may be a row of sums
            a1,1,5¶a2,2,6¶TotalEnergies,4,6                       ~ a1 a2 TotalEnergies ~
            a1,1,5¶a2,2,6¶'Total shelves,3,11                     ~ a1 a2 Total shelves ~
            """, quoteCharacter = '`')
    void knowsSumsByTheirWordsAndNumbers(String rows, String ids, String warning) {
        assertThat(read("id,minLength,depth¶" + rows).replaceAll("\\|\\S*", "")).isEqualTo(ids);
        if (warning == null) {
            assertThat(shelves.warnings).isEmpty();
        } else {
            assertThat(shelves.warnings).isNotEmpty().allMatch(text -> text.contains(warning));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            id,Länge,Tiefe¶a,1,2                                  ~ row 1 has 'id', 'Länge', 'Tiefe'
            id,depth,size¶a,1,2                                   ~ minLength is missing; the headers are 'id', 'depth', 'size'
            id,minLength (kg)¶a,1                                 ~ minLength cannot be in kg
            id,note,minLength¶a,",1¶b,",2¶c,,3                    ~ row 2, column B: a stray quote
            id,minLength,due¶a,1,28.03¶b,1,02.04                  ~ '02.04' can be 2.04 days or the date 2 April
            id,minLength,due¶a,1,26/03/12¶b,1,26/03/16            ~ 2012-03-26 or 2026-03-12
            id,minLength¶a,4' 13"                                 ~ is not a number
            id,minLength (x10)¶a,3                                ~ 'x10' is no unit or scale
            id,minLength,due (months)¶a,3,2¶b,3,4 days            ~ 'months' is no unit or scale
            id,minLength¶a,3/2                                    ~ '3/2' is not a number
            """)
    void refuses(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void hoursBesideDatesBecomeDays() {
        TextFiles.write(folder.resolve("settings.csv"), "name,value\ndayZero,2026-03-01\n");
        assertThat(read("id,minLength,due (hours)¶a,1,36")).isEqualTo("a|1|1.5");
    }

    @Test
    void aSizeWithoutAUnitIsRefusedBesideDifferentOnes() {
        TextFiles.write(folder.resolve("settings.csv"), "name,value\nroom height,2\n");
        assertThatThrownBy(() -> read("id,minLength (m),depth (mm)¶a,1,2"))
                .hasMessageContainingAll("settings.csv, row 2", "has no unit", "height (mm)");
        TextFiles.write(folder.resolve("settings.csv"), "name,value\nroom height (cm),2\n");
        assertThat(shelves.read(folder)).startsWith("20", "a|1000|-1");
    }
}
