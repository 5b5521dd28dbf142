package org.hydrobuild.dsl.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydrobuild.dsl.HydroException;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;

/** Reads YAML into a tree, within limits that no real definition comes near. */
public final class YamlReader {
    static final int MOST_BYTES = 2 << 20;
    static final int MOST_DEPTH = 40;
    static final int MOST_VALUES = 200_000;

    /** What an alias stands for, and what using it adds to the size and the depth of the tree. */
    private record Anchored(Node node, int values, int depth) {}

    private final YamlTokens parser;
    private final String file;
    private final @Nullable Place everywhere;
    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    private int deepest;

    private YamlReader(YamlTokens parser, String file, @Nullable Place everywhere, Problems problems) {
        this.parser = parser;
        this.file = file;
        this.everywhere = everywhere;
        this.problems = problems;
    }

    /** The documents in a stream of UTF-8, or of UTF-16 with a mark. None if it cannot be parsed. */
    public static List<Node> read(InputStream in, String file, Problems problems) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            return tooLarge(file, problems);
        }
        // FE and FF start the two marks of UTF-16, and never occur in UTF-8.
        boolean marked = bytes.length > 0 && Byte.toUnsignedInt(bytes[0]) >= 0xFE;
        Charset charset = marked ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        try {
            return read(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), file, problems);
        } catch (CharacterCodingException e) {
            problems.mistake(Place.of(file), "the file is not UTF-8 text; save it as UTF-8");
            return List.of();
        }
    }

    /** The documents in a text. None if it cannot be parsed. */
    public static List<Node> read(String yaml, String file, Problems problems) {
        return yaml.length() > MOST_BYTES ? tooLarge(file, problems) : read(yaml, file, null, problems);
    }

    /** Hydro's own YAML, such as a default, as if it had been written at a place in the user's definition. */
    public static Node asIfAt(Place place, String yaml) {
        Problems problems = new Problems();
        List<Node> documents = read(yaml, place.file(), place, problems);
        problems.throwMistakes();
        return documents.get(0);
    }

    private static List<Node> tooLarge(String file, Problems problems) {
        problems.mistake(Place.of(file), "a definition may hold at most 2 MiB; keep data in files of its own");
        return List.of();
    }

    private static List<Node> read(String yaml, String file, @Nullable Place everywhere, Problems problems) {
        String text = yaml.startsWith("\uFEFF") ? yaml.substring(1) : yaml;
        try (YamlTokens parser = YamlTokens.of(text)) {
            return new YamlReader(parser, file, everywhere, problems).documents();
        }
    }

    private List<Node> documents() {
        List<Node> documents = new ArrayList<>();
        try {
            while (parser.nextToken() != null) {
                Node document = node(0);
                if (!(document instanceof Node.Nothing)) {
                    documents.add(document);
                }
            }
            if (documents.isEmpty()) {
                problems.mistake(Place.of(file), "the definition is empty; start it with `model: <name>`");
            }
            return documents;
        } catch (HydroException e) {
            problems.mistake(here(), String.valueOf(e.getMessage()));
        } catch (JacksonException e) {
            malformed(e);
        }
        return List.of();
    }

    private void malformed(JacksonException e) {
        Place place = here();
        String cause = e.getOriginalMessage().lines().findFirst().orElse("");
        if (e.getCause() instanceof MarkedYamlEngineException marked) {
            cause = marked.getProblem();
            place = marked.getProblemMark()
                    .map(mark -> new Place(file, mark.getLine() + 1, mark.getColumn() + 1))
                    .orElse(place);
        }
        problems.mistake(
                place,
                "not valid YAML: " + cause + "; indent with spaces, close each bracket, and put quotes around text "
                        + "that holds a colon, a comma or ${...}");
    }

    private Node node(int depth) {
        Place place = here();
        if (parser.isCurrentAlias()) {
            return alias(place, depth);
        }
        String anchor = parser.getObjectId();
        int valuesBefore = values;
        int deepestBefore = deepest;
        deepest = depth;
        count(1, depth);
        Node node = switch (parser.currentToken()) {
            case START_OBJECT -> mapping(place, depth);
            case START_ARRAY -> sequence(place, depth);
            case VALUE_NULL -> new Node.Nothing(place, parser.isBlank());
            default -> new Node.Text(parser.getString(), place);
        };
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, values - valuesBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node alias(Place place, int depth) {
        String name = parser.getString();
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            problems.mistake(
                    place,
                    "no anchor &" + name + " ends before this alias; declare it, or put quotes around text that starts "
                            + "with *");
            return new Node.Mistaken(place);
        }
        count(anchored.values, depth + anchored.depth);
        return anchored.node;
    }

    private void count(int more, int depth) {
        values += more;
        deepest = Math.max(deepest, depth);
        if (depth > MOST_DEPTH) {
            throw new HydroException("nested more than " + MOST_DEPTH + " deep; look for brackets left open");
        }
        if (values > MOST_VALUES) {
            throw new HydroException("more than " + MOST_VALUES + " values once aliases are expanded; use fewer");
        }
    }

    private Node sequence(Place place, int depth) {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(node(depth + 1));
        }
        return new Node.Sequence(items, place);
    }

    private Node mapping(Place place, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            Place keyPlace = here();
            parser.nextToken();
            Node.Entry first = entries.putIfAbsent(key, new Node.Entry(keyPlace, node(depth + 1)));
            if (first != null) {
                problems.mistake(
                        keyPlace,
                        "\"" + key + "\" is given twice, first on line "
                                + first.place().line() + "; keep one");
            }
        }
        Node.Entry merge = entries.remove("<<");
        if (merge != null) {
            for (Node other : merge.value().items()) {
                if (other instanceof Node.Mapping shared) {
                    shared.entries().forEach(entries::putIfAbsent);
                } else if (!(other instanceof Node.Mistaken)) {
                    problems.mistake(merge.place(), "<< takes keys with values; give it an alias of a map");
                }
            }
        }
        return new Node.Mapping(entries, place);
    }

    private Place here() {
        TokenStreamLocation at = parser.currentTokenLocation();
        return everywhere != null ? everywhere : new Place(file, at.getLineNr(), at.getColumnNr());
    }
}
