package org.hydrobuild.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.hydrobuild.cli.Shell;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Preset;
import org.hydrobuild.dsl.Tune;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.syntax.Scalars;
import org.hydrobuild.dsl.syntax.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Every key, goal, property, flag and output column that was released is still there. */
class NamesTest {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{(hydro\\.[^}]+)}");

    private static final String DATA = "dataMirror|downloads";
    private static final String ENGINE = "engine|cuda.*|threads";
    private static final String TRAINING = "cache|timeBudget|checkpointInterval|spark.*";

    /**
     * Parameters that these goals once declared and never read. Maven does not give a goal what it does not declare, and
     * warns only of what no goal of the plugin declares, so a POM that sets them builds as it did while train has them.
     */
    private static final Map<String, List<String>> NEVER_READ = Map.of(
            "compile", List.of(DATA, ENGINE, TRAINING),
            "inspect", List.of(ENGINE, TRAINING),
            "init", List.of(DATA, ENGINE, TRAINING, "outputDirectory"),
            "doctor", List.of(DATA, TRAINING, "model|sourceDirectory|outputDirectory"));

    private final Set<String> names = new TreeSet<>();

    @Test
    void noNameIsGone(@TempDir Path output, @TempDir Path definitions)
            throws IOException, ParserConfigurationException, SAXException {
        keys("", Shape.of(ModelSpec.class));
        keys(".preset", Shape.of(Preset.class));
        keys(".tune", Shape.of(Tune.class));
        Unit.known().forEach(unit -> names.add("unit " + unit));
        goals();
        flags();
        search(definitions, output);
        columns(output);
        jsonKeys();
        Files.writeString(Path.of("target/names.txt"), String.join("\n", names) + "\n");

        List<String> released = Files.readAllLines(Released.FOLDER.resolve("names.txt"));
        assertThat(released.stream().map(name -> name.split(" ")[0]))
                .contains("key", "unit", "goal", "command", "column", "json");
        assertThat(released.stream().filter(name -> !names.contains(name) && !isStillIgnored(name)))
                .isEmpty();
    }

    private boolean isStillIgnored(String name) {
        Matcher parameter =
                Pattern.compile("goal (\\w+) ((?:<|-Dhydro\\.)([\\w.]+)>?)").matcher(name);
        return parameter.matches()
                && NEVER_READ.getOrDefault(parameter.group(1), List.of()).stream()
                        .anyMatch(parameter.group(3)::matches)
                && names.contains("goal train " + parameter.group(2));
    }

    private void keys(String path, Shape shape) {
        if (shape instanceof Shape.Keys keys && !keys.fields().isEmpty()) {
            keys.fields().forEach((key, field) -> keys(path + "." + key, field.shape()));
        } else if (shape instanceof Shape.Choice choice) {
            choice.options().forEach((option, keys) -> keys(path + "." + option, keys));
        } else if (shape instanceof Shape.Several several) {
            keys(path, several.item());
        } else if (shape instanceof Shape.Named named) {
            keys(path + ".*", named.item());
        } else if (shape instanceof Shape.Scalar scalar && scalar.type().isEnum()) {
            Stream.of(scalar.type().getEnumConstants())
                    .forEach(value -> names.add("key " + path.substring(1) + ": " + Scalars.write(value)));
        } else {
            names.add("key " + path.substring(1));
        }
    }

    private void goals() throws IOException, ParserConfigurationException, SAXException {
        try (InputStream descriptor = getClass().getResourceAsStream("/META-INF/maven/plugin.xml")) {
            Element plugin = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(descriptor)
                    .getDocumentElement();
            for (Element mojo : within(plugin, "mojo")) {
                String goal = "goal " + text(mojo, "goal");
                within(mojo, "parameter").stream()
                        .filter(parameter -> text(parameter, "editable").equals("true"))
                        .forEach(parameter -> names.add(goal + " <" + text(parameter, "name") + ">"));
                PROPERTY.matcher(text(mojo, "configuration"))
                        .results()
                        .forEach(property -> names.add(goal + " -D" + property.group(1)));
            }
        }
    }

    private static List<Element> within(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    private static String text(Element parent, String tag) {
        return within(parent, tag).get(0).getTextContent();
    }

    private void flags() {
        Shell.commands()
                .getSubcommands()
                .forEach((command, line) -> line.getCommandSpec().options().stream()
                        .filter(option -> !option.hidden())
                        .flatMap(option -> Stream.of(option.names()))
                        .forEach(flag -> names.add("command " + command + " " + flag)));
    }

    private static void search(Path definitions, Path output) throws IOException {
        Files.copy(Released.FORMAT_1.resolve("definitions/daily.yaml"), definitions.resolve("daily.yaml"));
        Files.writeString(definitions.resolve("search.hydro.yaml"), """
                model: search
                extends: daily.yaml
                inputs: {window: {variables: rain, length: 3d}}
                network: [dense: {units: 2}]
                tune: {vary: {training.epochs: [1, 2]}}
                """);
        Shell.run(List.of(
                "tune", "--project=" + Released.FORMAT_1, "--definitions=" + definitions, "--output=" + output));
    }

    private void jsonKeys() {
        JsonNode bulletin = JsonMapper.shared()
                .readTree(Shell.run(List.of(
                        "predict",
                        Released.jar("ensemble").toString(),
                        Released.FORMAT_1.resolve("data/new-days.csv").toString(),
                        "--format=json")));
        bulletin.propertyNames().forEach(key -> names.add("json " + key));
        bulletin.at("/forecasts/0").propertyNames().forEach(key -> names.add("json forecasts." + key));
    }

    /** With their places, since programs also read columns by number. */
    private void columns(Path output) throws IOException {
        for (String command : List.of("inspect", "validate", "explain")) {
            Shell.run(List.of(
                    command,
                    "--project",
                    Released.FORMAT_1.toString(),
                    "--definitions",
                    "definitions",
                    "--output",
                    output.toString(),
                    "--model",
                    command.equals("validate") ? "quantile-gru,regional,ensemble" : "orig-lstm"));
        }
        try (Stream<Path> files = Files.walk(output)) {
            for (Path file :
                    files.filter(file -> file.toString().endsWith(".csv")).toList()) {
                String name = output.relativize(file).toString().replace('\\', '/');
                String[] columns = Files.readAllLines(file).get(0).split(",");
                IntStream.range(0, columns.length)
                        .forEach(index -> names.add(
                                String.format(Locale.ROOT, "column %s %02d %s", name, index + 1, columns[index])));
            }
        }
    }
}
