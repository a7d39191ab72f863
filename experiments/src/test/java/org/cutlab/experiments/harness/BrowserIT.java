package org.cutlab.experiments.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutlab.core.Status;
import org.cutlab.core.internal.process.Tool;
import org.cutlab.experiments.internal.store.InstanceRef;
import org.cutlab.io.internal.Json;
import org.cutlab.io.internal.TextFiles;
import org.cutlab.io.internal.Trees;
import org.junit.jupiter.api.Test;

/** Uses the HTML report in headless Chromium. {@code .ci/browser} runs this, and {@code mvn verify} does not. */
class BrowserIT extends LabTest {
    private static final String HELPERS = """
            const all = selector => Array.from(document.querySelectorAll(selector));
            const texts = selector => all(selector).map(element => element.textContent).join("|");
            const seen = {};
            """;

    /** Opens the report far from its folder, runs the steps once it has loaded, and returns what they put in {@code seen}. */
    private JsonNode browse(String steps) throws Exception {
        lab.report();
        Path page = lab.root.resolve("alone/page.html");
        TextFiles.write(
                page,
                TextFiles.read(lab.out.resolve("report.html")) + "<script>addEventListener('load', () => {" + HELPERS
                        + steps
                        + "document.documentElement.textContent = '[[' + encodeURIComponent(JSON.stringify(seen)) + ']]'; });</script>");
        List<String> command = new ArrayList<>(List.of(
                System.getenv().getOrDefault("CHROMIUM", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + lab.root.resolve("profile"),
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add(page.toUri().toString());
        String dom = Tool.run(command);
        assertThat(dom).as("the steps ran to their end").contains("<html lang=\"en\">[[");
        String answer = dom.substring(dom.indexOf("\">[[") + 4, dom.indexOf("]]</html>"));
        return Json.parse(URLDecoder.decode(answer, StandardCharsets.UTF_8), "the page");
    }

    @Test
    void tablesSortAndLeadToRunsAndLogs() throws Exception {
        Stored.example(lab.out);
        JsonNode seen = browse("""
                seen.pictures = all("img").filter(image => image.naturalWidth >= 360).length;
                seen.fetched = performance.getEntriesByType("resource").length + all("[src]:not([src^='data:'])").length;
                all("#gap-plain th button")[1].click();
                seen.rising = texts("#gap-plain tbody td.label");
                all("#gap-plain th button")[1].click();
                seen.falling = texts("#gap-plain tbody td.label");
                all("#thesis-gap-plain th button")[2].click();
                seen.byValue = texts("#thesis-gap-plain tbody td:last-child");
                all("#gap-plain tbody button")[0].click();
                seen.runs = texts("dialog[open] tbody td:is(:nth-child(1), :nth-child(3), :nth-child(8))");
                all("dialog tbody tr")[1].querySelector("button").click();
                seen.log = texts("#log:not([hidden])");
                all("dialog tbody button")[1].click();
                seen.trace = texts("#log").split(/ +/).join(" ");
                seen.links = all("dialog tbody a").slice(0, 2).map(link => link.getAttribute("href"));
                seen.drawing = all(".instances a")[0].getAttribute("href");
                """);
        assertThat(seen.path("pictures").asInt())
                .isEqualTo(11)
                .isEqualTo(Trees.list(lab.out.resolve("figures")).size() / 2);
        assertThat(seen.path("fetched").asInt(-1)).isZero();
        assertThat(seen.path("rising").asText()).isEqualTo("slow|fast");
        assertThat(seen.path("falling").asText()).isEqualTo("fast|slow");
        assertThat(seen.path("byValue").asText()).isEqualTo("20.0|100.0");
        assertThat(seen.path("runs").asText()).isEqualTo("p|fast|20.00|q|fast|50.00");
        assertThat(seen.path("log").asText()).endsWith("the log of fast on q");
        assertThat(seen.path("trace").asText()).endsWith(" 1.00 0.00 100.00\n 3.00 -40.00 20.00");
        assertThat(Json.read(lab.out.resolve(seen.path("links").path(0).asText()))
                        .path("plan")
                        .asInt())
                .isEqualTo(60);
        assertThat(lab.out.resolve(seen.path("links").path(1).asText()))
                .content()
                .contains("cost 60.0");
        assertThat(lab.out.resolve(seen.path("drawing").asText())).content().contains("cost 220.0");
    }

    @Test
    void failedChecksComeFirstAndNamesStayText() throws Exception {
        String name = "</script><b id=\"hit\">&amp;<!--{{title}}";
        Stored stored = new Stored(lab.out, 10);
        InstanceRef instance = stored.instance(name, name, 4, 50);
        stored.run(instance, name, 1, Status.FEASIBLE, 10, 1, 60);
        stored.run(instance, "liar", 1, Status.UNKNOWN, 70);
        JsonNode seen = browse("""
                seen.first = all("h2")[0].textContent;
                all("#findings button")[0].click();
                all("dialog tbody tr")[1].querySelector("button").click();
                seen.solvers = texts("dialog tbody td:nth-child(3)");
                seen.log = texts("#log");
                seen.row = all("#gap-plain tbody td")[0].textContent;
                seen.hits = all("#hit").length;
                """);
        assertThat(seen.path("first").asText()).isEqualTo("Failed checks");
        assertThat(seen.path("solvers").asText()).isEqualTo("liar|" + name);
        assertThat(seen.path("log").asText()).endsWith("the log of " + name + " on " + name);
        assertThat(seen.path("row").asText()).isEqualTo(name);
        assertThat(seen.path("hits").asInt(-1)).isZero();
    }
}
