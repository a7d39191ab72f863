package org.cutlab.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Day one's leftovers are day two's stocks. */
class LeftoversTest {
    @TempDir
    Path folder;

    private Path day(String orders, String stocks, String settings) {
        TextFiles.write(folder.resolve("in/orders.csv"), orders.replace('¶', '\n'));
        TextFiles.write(folder.resolve("in/stocks.csv"), stocks.replace('¶', '\n'));
        TextFiles.write(folder.resolve("in/settings.csv"), ("name,value¶" + settings).replace('¶', '\n'));
        return folder.resolve("in");
    }

    private String leftovers(Path instance, Object... more) {
        Invocation run = Invocation.of(Stream.concat(
                        Stream.of("solve", instance, "--leftovers", folder.resolve("left.csv")),
                        more.length == 0 ? Stream.of("--solver", "first-fit") : Stream.of(more))
                .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return TextFiles.read(folder.resolve("left.csv"));
    }

    private JsonNode converted(Path instance) {
        Invocation run = Invocation.of("convert", instance, "--force", "--out", folder.resolve("x.json"));
        assertThat(run.exit()).as(run.err()).isZero();
        return Json.read(folder.resolve("x.json"));
    }

    /** One of three copies is cut, so the instance of day two differs in that count alone. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            width (in),length (in),qty¶a,8,100,2   ~ width (mm),length (mm)¶c,3,1250,20000 ~ kerf,0 ~ width (mm),length (mm)
            width (mm),length (mm),qty¶a,8,100,2   ~ width (in),length (ft)¶c,3,48,1000    ~ kerf,0 ~ width (mm),length (ft)
            width (mm),length (m),qty¶a,200,500,4  ~ width (mm),length (m)¶c,3,1250,1000   ~ kerf,0 ~ width (mm),length (m)
            width (cm),length (m),qty¶a,20,500,4   ~ width (dm),length (km)¶c,3,12.5,1     ~ kerf,0 ~ width (cm),length (km)
            width (µm),length (yd),qty¶a,900,1,1   ~ width (mm),length (yd)¶c,3,1,2        ~ kerf,0 ~ width (µm),length (yd)
            width (in),length (in),qty¶a,8,100,2   ~ width,length¶c,3,48,1000              ~ kerf,1/8 ~ width (in),length (in)
            width,length,qty¶a,8 in,8',2           ~ width,length¶c,3,4',100'              ~ kerf,1/8 ~ width (in),length (in)
            width (px),length (px),qty¶a,8,100,2   ~ width (px),length (px)¶c,3,48,1000    ~ kerf,1 ~ width (px),length (px)
            width,length (m),qty¶a,200,500,4       ~ width,length (m)¶c,3,1250,1000        ~ kerf,3 ~ width,length (m)
            width,length (ft),qty¶a,8,50,4         ~ width,length (ft)¶c,3,36,600          ~ kerf,0 ~ width,length (ft)
            width,length,qty,due (h)¶a,8,100,2,36  ~ width,length,available (days)¶c,3,48,1000,1 ~ kerf,0 ~ available (hours)
            width,length,qty,dia¶a,8,100,2,10      ~ width,length,dia¶c,3,48,1000,10       ~ kerf,0 ~ diameter 10
            width (in),weight (lb),length (ft)¶a,12,340.8,100 ~ width (in),weight (t),thickness (in)¶c,3,48,5,0.08333333333333 ~ density (lb/in3),0.284 ~ thickness (in),weight (lb)
            """)
    void comeBackAsTheyWere(String orders, String stocks, String settings, String header) {
        Path today = day("id," + orders, "id,count," + stocks, settings);
        JsonNode first = converted(today);
        String left = leftovers(today);
        assertThat(left).contains(header);
        JsonNode second = converted(day("id," + orders, left, settings));
        assertThat(second.path("orders")).isEqualTo(first.path("orders"));
        assertThat(second.path("stocks").toString())
                .isEqualTo(first.path("stocks").toString().replace("\"count\":3", "\"count\":2"));
    }

    @Test
    void nameTheirUnitsAfterConvertingAndTheSetupSheetSaysMetres() {
        converted(TableMeaningTest.CASES.resolve("leftovers-metres"));
        Path page = folder.resolve("setup.html");
        Path table = folder.resolve("setup.csv");
        assertThat(leftovers(folder.resolve("x.json"), "--setup", page, "--setup", table))
                .isEqualTo("id,width (mm),length (m),available,count\nC1,1250,1000,0,2\n");
        assertThat(TextFiles.read(page))
                .contains("1 × 500 m", "1250 mm wide, 1000 m long", "Knife positions (mm)")
                .doesNotContain("× 500000");
        assertThat(TextFiles.read(table)).contains("rightKnife,unit,length (m)\n", ",mm,500\n");
    }

    @Test
    void aUnitsNameStaysText() {
        Path page = folder.resolve("setup.html");
        leftovers(
                day("id,width (<b>),length (<b>),qty¶a,1,1,1", "id,width (<b>),length (<b>)¶s,2,2", ""),
                "--setup",
                page);
        assertThat(TextFiles.read(page)).contains("2 &#60;b&#62; wide").doesNotContain(" <b>", "(<b>)");
    }

    /** Of 7,400 in two bars of 6,000, one is cut fully. */
    @Test
    void listTheRestOfABar() {
        assertThat(leftovers(TableMeaningTest.CASES.resolve("bar-offcut"), "--solver", "colgen"))
                .isEqualTo("id,width,length,available,count\nbar,6000,1,0,1\nbar-rest,4600,1,0,1\n");
    }

    /** 6,000 less a trim of 10 and two items of 2,000 with their kerfs of 5 is 1,980. That then leaves 465. */
    @Test
    void anOffcutIsCutTheNextDay() {
        String settings = "kerf,5¶edgeTrim,10¶minOffcut,500";
        String left = leftovers(day("id,length (mm),qty¶a,2000,2", "id,length (mm),price¶bar,6000,60", settings));
        assertThat(left).isEqualTo("id,width (mm),available,price,count\nbar,6000,0,60,\nbar-rest,1980,0,19.8,1\n");
        assertThat(leftovers(day("id,length (mm),qty¶b,1500,1", left, settings), "--solver", "colgen"))
                .isEqualTo("id,width (mm),available,price,count\nbar,6000,0,60,\n");
    }
}
