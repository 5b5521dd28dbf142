package org.hydrobuild.sources.format;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hydrobuild.sources.fetch.Limits;
import org.hydrobuild.sources.fetch.SourceFile;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/**
 * A tree of XML or JSON without its namespaces. Attributes and fields are both children, and each item of an array is a
 * child under the array's name, so that one reader serves a format in both syntaxes.
 */
final class Markup {
    private static final Markup NONE = new Markup("", 0);

    final String name;
    final int line;
    private String text = "";
    private List<Markup> children = List.of();

    private Markup(String name, int line) {
        this.name = name;
        this.line = line;
    }

    static boolean isMarkup(SourceFile file) {
        return Pattern.compile("\\s*+(<[?!A-Za-z]|\\{\\s*\")")
                .matcher(file.text())
                .lookingAt();
    }

    static boolean isJson(SourceFile file) {
        return Pattern.compile("\\s*+\\{").matcher(file.text()).lookingAt();
    }

    static Markup read(SourceFile file) {
        Markup document = new Markup("", 0);
        String text = file.text();
        try {
            if (text.stripLeading().startsWith("{")) {
                try (JsonParser json = JsonMapper.shared().createParser(text)) {
                    json.nextToken();
                    document.addJson(file, "", json, 0);
                    if (json.nextToken() != null) {
                        throw file.error(
                                json.currentTokenLocation().getLineNr(),
                                "a second document follows the first",
                                "Keep each in a file of its own, and name them with a pattern");
                    }
                }
            } else {
                document.addXml(file, text.stripLeading());
            }
        } catch (XMLStreamException e) {
            throw file.damaged("XML file", e);
        } catch (JacksonException e) {
            throw file.error(
                    e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
                    "not sound JSON (" + e.getOriginalMessage().replaceFirst("(?s): enable .*| \\(start marker.*", "")
                            + ")",
                    "Export or download it again");
        }
        return document;
    }

    private void addXml(SourceFile file, String xml) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        // Newer JDKs have tight limits that count each &amp; too. Ours hold on every JDK, and no entity is expanded.
        for (String limit : List.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
            factory.setProperty("jdk.xml." + limit, 0);
        }
        XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
        List<Markup> open = new ArrayList<>(List.of(this));
        while (reader.hasNext()) {
            int event = reader.next();
            Markup current = open.get(open.size() - 1);
            int at = reader.getLocation().getLineNumber();
            if (event == XMLStreamConstants.DTD) {
                throw file.error(at, "has a DOCTYPE, and entities are never expanded", "Remove the declaration");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                checkDepth(file, at, open.size());
                Markup child = current.add(reader.getLocalName(), at);
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    child.add(reader.getAttributeLocalName(i), at).text =
                            reader.getAttributeValue(i).strip();
                }
                open.add(child);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.remove(open.size() - 1);
            } else if (event == XMLStreamConstants.CHARACTERS
                    && !reader.isWhiteSpace()
                    && current.text.length() < Limits.LINE_CHARACTERS / 256) {
                current.text += reader.getText().strip();
            }
        }
    }

    private void addJson(SourceFile file, String key, JsonParser json, int depth) {
        int at = json.currentTokenLocation().getLineNr();
        checkDepth(file, at, depth);
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                addJson(file, key, json, depth + 1);
            }
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            Markup child = add(key, at);
            for (String field = json.nextName(); field != null; field = json.nextName()) {
                json.nextToken();
                child.addJson(file, field, json, depth + 1);
            }
        } else if (json.currentToken() != JsonToken.VALUE_NULL) {
            add(key, at).text = json.getString().strip();
        }
    }

    private static void checkDepth(SourceFile file, int line, int depth) {
        if (depth > Limits.NESTING) {
            throw file.error(
                    line, "is nested deeper than the limit of " + Limits.NESTING, "Check that it is the right file");
        }
    }

    private Markup add(String childName, int at) {
        children = children.isEmpty() ? new ArrayList<>(4) : children;
        Markup child = new Markup(childName, at);
        children.add(child);
        return child;
    }

    /** Its own text; in JSON, that of its field "value". */
    String text() {
        return text.isEmpty() ? at("value").text : text;
    }

    String text(String... path) {
        return at(path).text();
    }

    /** The first descendant along a path of names; an empty element if there is none. */
    Markup at(String... path) {
        Markup found = this;
        for (String step : path) {
            Markup parent = found;
            found = NONE;
            for (Markup child : parent.children) {
                if (child.name.equals(step)) {
                    found = child;
                    break;
                }
            }
        }
        return found;
    }

    Stream<String> childNames() {
        return children.stream().map(child -> child.name);
    }

    List<Markup> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** The outermost descendants of a name, at any depth. */
    List<Markup> find(String wanted) {
        List<Markup> found = new ArrayList<>();
        collect(wanted, found);
        return found;
    }

    Markup first(String wanted) {
        return find(wanted).stream().findFirst().orElse(NONE);
    }

    private void collect(String wanted, List<Markup> found) {
        for (Markup child : children) {
            if (child.name.equals(wanted)) {
                found.add(child);
            } else {
                child.collect(wanted, found);
            }
        }
    }
}
