package org.hydrobuild.evaluation.export;

import java.io.StringWriter;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.hydrobuild.evaluation.gate.GateResult;
import org.hydrobuild.evaluation.gate.Status;
import org.hydrobuild.evaluation.gate.Verdict;

/** Gates as test cases, for CI servers. A missed warning is a skipped case: visible, but not a failure. */
public final class JUnitXml {
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private JUnitXml() {}

    public static String of(String model, Verdict verdict) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", legal("hydro." + model));
            xml.writeAttribute("tests", Integer.toString(verdict.gates().size()));
            xml.writeAttribute(
                    "failures", Integer.toString(verdict.gates(Status.FAILED).size()));
            xml.writeAttribute("errors", "0");
            xml.writeAttribute(
                    "skipped", Integer.toString(verdict.gates(Status.WARNING).size()));
            xml.writeAttribute("time", "0");
            for (int index = 0; index < verdict.gates().size(); index++) {
                testCase(xml, model, index + 1, verdict.gates().get(index));
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private static void testCase(XMLStreamWriter xml, String model, int number, GateResult gate)
            throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", legal("hydro." + model));
        // The name holds no score, so that a server can follow one gate from build to build.
        xml.writeAttribute("name", legal("gate " + number + ": " + gate.subject()));
        xml.writeAttribute("time", "0");
        if (gate.status() != Status.PASSED) {
            xml.writeStartElement(gate.status() == Status.FAILED ? "failure" : "skipped");
            xml.writeAttribute("message", legal(gate.sentence()));
        } else {
            xml.writeStartElement("system-out");
        }
        xml.writeCharacters(legal(gate.fullText() + "\n  " + gate.basis()));
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private static String legal(String text) {
        return NOT_XML.matcher(text).replaceAll("\uFFFD");
    }
}
