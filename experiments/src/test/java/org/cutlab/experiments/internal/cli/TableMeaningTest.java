package org.cutlab.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutlab.core.InputException;
import org.cutlab.core.Problem;
import org.cutlab.core.ReadOptions;
import org.cutlab.core.Registry;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.table.FolderText;
import org.cutlab.io.internal.table.UnitNames;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No number changes its meaning on its way in. Every case is read as a folder and as a workbook. */
class TableMeaningTest {
    static final Path CASES = Path.of("src/test/tables");
    private static final Registry REGISTRY = Registry.load();

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private List<Path> forms(Path tables) throws IOException {
        return List.of(tables, Workbooks.of(tables, folder.resolve("book.xlsx")));
    }

    private JsonNode read(Path file) {
        warnings.clear();
        return Json.parse(text(REGISTRY.problemOf(file), file), "read");
    }

    private <I> String text(Problem<I, ?> problem, Path file) {
        return Json.format(
                problem.toJson(problem.read(file, ReadOptions.defaults().withWarnings(warnings::add))));
    }

    /** Such as {@code orders id width}: those fields of each entry. */
    private void assertReads(Path tables, String fields, String expected, @Nullable String warning) throws IOException {
        List<String> keys = List.of(fields.split(" ", -1));
        for (Path form : forms(tables)) {
            assertThat(read(form)
                            .path(keys.get(0))
                            .valueStream()
                            .map(entry -> keys.stream()
                                    .skip(1)
                                    .map(key -> entry.path(key).asText())
                                    .collect(Collectors.joining("|"))))
                    .containsExactly(expected.split(" / ", -1));
            if (warning != null) {
                assertThat(String.join("\n", warnings)).contains(warning);
            }
        }
    }

    private void assertRefuses(Path tables, String message) throws IOException {
        for (Path form : forms(tables)) {
            assertThatThrownBy(() -> read(form))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(form.toString(), message);
        }
    }

    /** Tables as {@code orders: id,width¶a,1}. */
    private Path tables(String... tables) {
        for (String table : tables) {
            String[] parts = table.split(": ", 2);
            TextFiles.write(folder.resolve("in/" + parts[0] + ".csv"), parts[1].replace('¶', '\n'));
        }
        return folder.resolve("in");
    }

    private Path coil(String orders, String stocks, @Nullable String settings) {
        return tables(
                "orders: " + orders, "stocks: " + stocks, "settings: name,value¶" + (settings == null ? "" : settings));
    }

    /** The tolerances are of 40 · 200 · 500 = 4,000,000. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            tolerance-plus-minus    ~ orders minArea maxArea       ~ 3980000|4020000 ~
            tolerance-percent-first ~ orders minArea maxArea       ~ 3960000|4040000 ~
            material-name           ~ parts length height material ~ 1210|600|Birch / 700|396.5|Oak ~ 'Length - raw' is ignored, though
            units-in-cells          ~ parts length height thickness ~ 1210|600|18 / 700|396.5|18 ~ taken to be in mm: 'kerf'
            diameter                ~ parts material               ~ diameter D10 / diameter D16 ~ part of the material
            rotate-code             ~ parts id rotate              ~ Shelf|false / Rail|false ~ '2' leaves it to the material's grain
            three-sizes             ~ parts id length height thickness ~ Left,Right|1200|600|18 / Top,Base|800|580|18 ~ no column thickness
            repeated-labels         ~ parts id demand              ~ Side|2 / Side-2|2 / parts-3|2 / parts-4|4 ~ row 3 is 'Side-2'
            priced-bars             ~ stocks width length count    ~ 100|1|7 / 140|1|7 ~ as often as it is needed
            opencutlist             ~ parts length height demand material ~ 900|412.5|2|Ash / 880|400|3|MDF ~ row 4 (Edge Banding), row 5 (Hardware)
            opencutlist-de          ~ parts length height thickness material ~ 900|412.5|19|Ash / 880|400|19|MDF ~ row 4 (Zubehör)
            opencutlist-instances   ~ parts id length demand       ~ A|900|1 / A-2|900|1 ~
            opencutlist-inches      ~ parts length height thickness ~ 35.5|16.25|0.75 / 36|15|0.75 ~
            maxcut                  ~ parts length height demand rotate ~ 900|412.5|2|false / 880|400|3|true ~ (Input Labour)
            maxcut-optimization     ~ parts id demand rotate       ~ Lid|2|false / Lid-2|3|true ~ (InputHardware)
            fusion-evo              ~ parts length height demand rotate ~ 900|412.5|2|false / 880|400|3|false ~ 'L,L' leaves it
            """)
    void readsACase(String name, String fields, String expected, @Nullable String warning) throws IOException {
        assertReads(CASES.resolve(name), fields, expected, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            quantity-in-tons   ~ column D (quantity): 'tons' is no unit
            sheet-gauge        ~ a gauge number is no thickness
            width-without-unit ~ column B (width): has no unit, and is too large to be in m
            limits-by-stock    ~ row 2, column F (edgeTrim): CutLab has one edgeTrim for all stocks
            limits-by-stock    ~ row 2, column G (maxPartitions): CutLab has one maxPartitions for all stocks
            """)
    void refusesACase(String name, String message) throws IOException {
        assertRefuses(CASES.resolve(name), message);
    }

    @Test
    void feetAndInchesAreTheTimbers() throws IOException {
        JsonNode timbers = read(CASES.resolve("timbers"));
        for (Path form : forms(CASES.resolve("feet-and-inches"))) {
            JsonNode json = read(form);
            Stream.of("kerf", "parts", "boards")
                    .forEach(key -> assertThat(json.get(key)).isEqualTo(timbers.get(key)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            material-name ~ birch oak
            diameter      ~ d10 d16
            """)
    void cutsEachMaterialFromItsOwn(String name, String boards) {
        Invocation.of("solve", CASES.resolve(name), "--stop-after", 0.2, "--out", folder.resolve("r.json"));
        JsonNode patterns = Json.read(folder.resolve("r.json")).path("patterns");
        assertThat(patterns.findValuesAsText("board")).containsExactlyInAnyOrder(boards.split(" ", -1));
        assertThat(patterns.findValuesAsText("repeat")).containsOnly("1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            rolls       ~ stocks used 29
            priced-bars ~ cost 8.2000
            """)
    void solvesTablesOfOneSize(String name, String result) {
        assertThat(Invocation.of("solve", CASES.resolve(name)).out()).contains(result);
    }

    /** An order of 2 × 5, whose last column has this header and this cell. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            quantity (pcs)            ~ 4          ~ 40|40   ~
            Qty (ordered)             ~ 4 pcs      ~ 40|40   ~ 'ordered' names no unit
            quantity (cm²)            ~ 4          ~ 400|400 ~
            Quantity (integer),Unit   ~ 4,Cabinet  ~ 40|40   ~ 'Unit' is ignored, though
            qty,Quantity (pallets)    ~ 4,1        ~ 40|40   ~ 'Quantity (pallets)' is ignored, though
            qty,Tol. ± [%]            ~ 10,1       ~ 99|101  ~
            qty,tolerance （%）       ~ 10,1       ~ 99|101  ~
            qty,(%) tolerance         ~ 10,1       ~ 99|101  ~
            qty,tolerance +/- %       ~ 10,1       ~ 99|101  ~
            qty,tolerance ‰           ~ 10,10      ~ 99|101  ~
            qty,tolerance             ~ 10,±1 %    ~ 99|101  ~
            qty,tolerance             ~ 10,0.5     ~ 50|150  ~ '0.5' is read as 50 %
            qty,tolerance (mm)        ~ 10,1       ~ 100|100 ~ may carry a rule
            qty,Alloy                 ~ 10,6061    ~ 100|100 ~ 'Alloy' is ignored, though it may tell materials apart
            qty,material (core)       ~ 10,x       ~ 100|100 ~ 'core' is not understood
            """)
    void readsAnAmount(String header, String cells, String areas, @Nullable String warning) throws IOException {
        Path tables = coil("id,width (mm),length (mm)," + header + "¶a,2,5," + cells, "id,width,length¶s,9,99", null);
        assertReads(tables, "orders minArea maxArea", areas, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            quantity (x1000)      ~ 4         ~ 'x1000' is no unit or scale
            quantity （tons）     ~ 4         ~ 'tons' is no unit or scale
            quantity (lm)         ~ 4         ~ quantity cannot be in lm
            quantity (pallets)    ~ 4 pcs     ~ 'pallets' is no unit or scale
            quantity              ~ 4 t       ~ quantity cannot be in t
            quantity              ~ 4 tons    ~ '4 tons' is not a number, or has a unit
            quantity,UOM          ~ 4,t       ~ does not read a column of units, and this one has t
            quantity,UOM          ~ 4,pallet  ~ does not read a column of units, and this one has pallet
            area (x100 mm²)       ~ 4         ~ 'x100 mm²' is no unit or scale
            qty,tolerance (+%)    ~ 4,1       ~ '+%' is no unit or scale
            qty,tolerance (ppm)   ~ 4,1       ~ 'ppm' is no unit or scale
            qty,conflicts         ~ 4,b       ~ (conflicts): CutLab does not have this rule
            """)
    void refusesAnAmount(String header, String cells, String message) throws IOException {
        assertRefuses(coil("id,width,length," + header + "¶a,2,5," + cells, "id,width,length¶s,9,99", null), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            id,width,length,qty,Wood¶a,2,5,1,Oak      ~ id,width,length,Kind¶s,9,99,Oak   ~ ~ 9|99| ~ stocks has its value 'Oak' too; if the two must match, name the column material
            id,length,qty,Class¶a,2,1,10¶b,2,1,12     ~ id,length,Bar¶s,9,10¶t,8,12       ~ ~ 9|1| / 8|1| ~ 'Class' is ignored, though stocks has its value '10' too
            id,width (slit),length (target),qty¶a,2,5,1 ~ id,width (master),length¶s,9,99 ~ ~ 9|99| ~ 'target' names no unit
            label,length,qty¶,2,1¶,3,4¶,5,5           ~ id,length¶s,9                     ~ ~ 9|1| ~ row 4: is read as data, though it may be a row of sums
            id,width,length,qty,Lot¶a,2,5,1,7         ~ id,width,length,Lot¶s,9,99,7      ~ ~ 9|99| ~ orders has its value '7' too
            id,width,length,qty,material¶a,2,5,1,x¶b,2,5,1,y ~ id,width,length¶s,9,99     ~ ~ 9|99| ~ names no material
            id,width,length,qty,material,grade¶a,2,5,1,Steel,A ~ id,width,length,material,grade¶s,9,99,Steel,A ~ ~ 9|99|Steel, grade A ~
            id,width,length,qty,Ø (mm)¶a,2,5,1,10.0   ~ id,width,length,Dia.¶s,9,99,10 mm ~ ~ 9|99|diameter 10 ~
            id,width,length,qty,diameter¶a,2,5,1,800  ~ id,width,length,diameter¶s,9,99,2500 ~ ~ 9|99| ~ 'diameter' is ignored, though
            id,width,length,qty¶a,2,5,1               ~ id,width,length,edgeTrim¶s,9,99,2 ~ edgeTrim,2 ~ 9|99| ~
            id,width,length,qty,gauge¶a,2,5,1,16      ~ id,width,length,gauge¶s,9,99,16   ~ ~ 9|99| ~ a gauge number is no thickness
            id,width (px),length (px),qty¶a,2,5,1     ~ id,width (px),length (px)¶s,9,99  ~ kerf,1 ~ 9|99| ~ 'px' names no unit
            id,width,length (m),qty¶a,200,5,1         ~ id,width,length (m)¶s,1250,99     ~ ~ 1250|99| ~ too large to be in m
            id,width (mm),weight (kg),gauge¶a,2,5,0.5 ~ id,width (mm),weight (kg),gauge¶s,10,4,0.5 ~ density,8000 kg/m³ ~ 10|100000| ~
            """)
    void readsBothTables(
            String orders, String stocks, @Nullable String settings, String expected, @Nullable String warning)
            throws IOException {
        assertReads(coil(orders, stocks, settings), "stocks width length material", expected, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            id,width (mils),length,qty¶a,2,5,1   ~ id,width,length¶s,9,99               ~                  ~ 'mils' is no unit or scale
            id,width,length,qty¶a,2,5,1          ~ id,width,length,on hand (m)¶s,9,99,5 ~                  ~ count cannot be in m
            id,width,length,qty¶a,2,5,1          ~ id,width,length,price (k€)¶s,9,99,5  ~                  ~ 'k€' is no unit or scale
            id,width,length,qty¶a,2,5,1          ~ id,width,length¶s,9,99               ~ kerf (kg),1      ~ kerf cannot be in kg
            id,width,length,qty¶a,2,5,1          ~ id,width,length¶s,9,99               ~ inventory (%),1  ~ inventory cannot be in %
            id,width,length,qty¶a,2,5,1          ~ id,width,length¶s,9,99               ~ minOffcut,1      ~ minOffcut is for bars
            id,width,weight (tons)¶a,2,5         ~ id,width,length,thickness¶s,9,99,1   ~ density,1        ~ a ton has several sizes
            id,length,qty¶a,2,5                  ~ id,length¶s,8'¶t,10                  ~                  ~ '10' has no unit, and row 2 has one
            id,length,qty¶a,2.4 m,5¶b,1200,1     ~ id,length¶s,6 m                      ~                  ~ '1200' has no unit, and row 2 has one
            id,length (m),qty¶a,2.4,5            ~ id,length¶s,6000                     ~                  ~ too large to be in m
            id,length (m),qty¶a,2.4,5            ~ id,length (m)¶s,6                    ~ kerf,3           ~ (kerf): has no unit, and is too large
            id,length¶a,2                        ~ id,length¶s,9                        ~                  ~ the column quantity is missing
            id,width,height,qty¶a,2,5,1          ~ id,width,height¶s,9,99               ~                  ~ the column length is missing
            id,length,qty,unit¶a,2,5,in          ~ id,length,unit¶s,900,mm              ~                  ~ a column of units, and this one has in
            id,length,qty,unit¶a,2,5,in          ~ id,length (mm)¶s,900                 ~                  ~ a column of units, and this one has in
            id,width,lenght,qty¶a,2,5,1          ~ id,width,lenght¶s,9,99               ~                  ~ did you mean 'length'
            id,length,qty,material,dia¶a,2,5,x,8 ~ id,length,dia¶s,9,8                  ~                  ~ give both or neither
            """)
    void refusesBothTables(String orders, String stocks, @Nullable String settings, String message) throws IOException {
        assertRefuses(coil(orders, stocks, settings), message);
    }

    @Test
    void theRulesHoldForTheOtherProblems() throws IOException {
        Path beams = tables(
                "orders: id,customer,height,length,count,Species,Width¶o,c,16 cm,7.4 m,2 pcs,Larch,120",
                "settings: name,value,unit¶problem,glulam,¶minLength,6,m¶maxLength,24,m¶minHeight,0,¶maxHeight,1200,mm");
        assertReads(beams, "orders height", "160", "'Species' is ignored, though it may tell materials apart");
        assertThat(warnings).anyMatch(warning -> warning.contains("'Width' is ignored, though it may be the depth"));
        assertThat(read(beams).at("/orders/0/pieces")).hasToString("[7400,7400]");
        assertThat(read(beams).at("/units/size").asText()).isEqualTo("mm");
        assertRefuses(
                tables(
                        "stacks: id,length,width,count (dozens)¶s,2,2,1",
                        "settings: name,value¶problem,precast¶length,9¶width,9"),
                "'dozens' is no unit or scale");
    }

    @Test
    void aTableOfAFolderMayBeAWorkbook() throws IOException {
        Path export = CASES.resolve("opencutlist");
        TextFiles.write(folder.resolve("sheets/Sheet1.csv"), TextFiles.read(export.resolve("parts.csv")));
        Path tables = tables("boards: id,length,width¶b,2500,1250", "settings: name,value¶problem,woodboard");
        Workbooks.of(folder.resolve("sheets"), tables.resolve("parts.xlsx"));
        assertThat(read(tables).get("parts")).isEqualTo(read(export).get("parts"));

        TextFiles.write(folder.resolve("sheets/Sheet2.csv"), "notes");
        Workbooks.of(folder.resolve("sheets"), tables.resolve("parts.xlsx"));
        assertThatThrownBy(() -> read(tables)).hasMessageContainingAll("parts.xlsx", "name the one to read parts");

        tables("parts: id,length,width,qty¶saved,5,5,1");
        assertThat(read(tables).at("/parts/0/id").asText()).isEqualTo("saved");
    }

    /** An experiment knows an instance by the hash of this text. */
    @Test
    void theNamesOfUnitsAreNoPartOfAnInstancesIdentity() {
        ObjectNode named =
                (ObjectNode) read(coil("id,width (mm),length (mm),qty¶a,2,5,1", "id,width,length¶s,9,99", null));
        JsonNode bare = read(coil("id,width,length,qty¶a,2,5,1", "id,width,length¶s,9,99", null));
        assertThat(named).isNotEqualTo(bare);
        assertThat(UnitNames.removeFrom(named)).isEqualTo(bare);
        assertThat(UnitNames.removeFrom(Json.object().put("units", 3)).has("units"))
                .isTrue();
    }

    @Test
    void refusesAGroupOfSeveralCopies() throws IOException {
        assertRefuses(
                tables(
                        "parts: Type,Name,Length,Width,Quantity¶Input Group,Chest,,,3¶Input Panel,Lid,5,5,1",
                        "boards: id,length,width¶b,9,9",
                        "settings: name,value¶problem,woodboard"),
                "row 2: is a group with the quantity '3'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"leftovers-inches", "leftovers-metres", "opencutlist-inches", "bar-offcut"})
    void aConvertedInstanceKeepsItsUnits(String name) {
        ObjectNode json = (ObjectNode) read(CASES.resolve(name));
        FolderText.of(json).forEach((file, text) -> TextFiles.write(folder.resolve("out/" + file), text));
        TextFiles.write(folder.resolve("x.json"), Json.format(json));
        assertThat(List.of(read(folder.resolve("x.json")), read(folder.resolve("out"))))
                .containsOnly(json);
        assertThat(warnings).isEmpty();
    }
}
