package org.cutlab.io.internal.solution;

import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cutlab.core.InputException;
import org.cutlab.io.internal.Numbers;

/** CPLEX's solution in XML. Of a pool of solutions, the first is read. */
final class CplexSolution {
    private CplexSolution() {}

    static Optional<SolutionFile> parse(String text, String source) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        Map<String, Double> values = new LinkedHashMap<>();
        Optional<Double> objective = Optional.empty();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals("CPLEXSolution")) {
                    return values.isEmpty()
                            ? Optional.empty()
                            : Optional.of(new SolutionFile(values, objective, SolutionFile.ALL_DIGITS));
                }
                String element = event == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
                if (element.equals("header")) {
                    if (attribute(xml, "primalFeasible").equals("0")) {
                        return Optional.empty();
                    }
                    objective = Numbers.parse(attribute(xml, "objectiveValue"));
                } else if (element.equals("variable")) {
                    SolutionFile.put(
                            values,
                            attribute(xml, "name"),
                            attribute(xml, "value"),
                            source + ", line " + xml.getLocation().getLineNumber());
                }
            }
        } catch (XMLStreamException e) {
            throw new InputException(
                    source
                            + (e.getLocation() == null
                                    ? ""
                                    : ", line " + e.getLocation().getLineNumber()) + ": not valid XML",
                    e);
        }
        throw new InputException(source + ": not a solution of CPLEX's; it has no CPLEXSolution");
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
