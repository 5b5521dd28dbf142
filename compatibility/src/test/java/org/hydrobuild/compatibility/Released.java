package org.hydrobuild.compatibility;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The files that earlier releases left. They are added to, and never changed. */
final class Released {
    static final Path FOLDER = Path.of("released").toAbsolutePath();
    static final Path FORMAT_1 = FOLDER.resolve("format-1");

    private Released() {}

    static List<String> models() throws IOException {
        try (Stream<Path> jars = Files.list(FORMAT_1.resolve("artifacts"))) {
            return jars.map(jar -> jar.getFileName().toString().replace(".jar", ""))
                    .sorted()
                    .toList();
        }
    }

    static Path jar(String model) {
        return FORMAT_1.resolve("artifacts/" + model + ".jar");
    }

    /** A file of a model's jar, read without Hydro. */
    static String stored(String model, String file) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(jar(model))) {
            return Files.readString(jar.getPath("META-INF/hydro", model, file));
        }
    }

    /** Each value of a YAML or JSON text by its path, and the length of each list. Later releases may add keys. */
    static Map<String, String> values(String text) {
        Map<String, String> values = new TreeMap<>();
        collect("", new YAMLMapper().readTree(text), values);
        return values;
    }

    private static void collect(String path, JsonNode node, Map<String, String> values) {
        if (node.isObject()) {
            node.properties().forEach(key -> collect(path + "/" + key.getKey(), key.getValue(), values));
        } else if (node.isArray()) {
            values.put(path, node.size() + " items");
            IntStream.range(0, node.size()).forEach(item -> collect(path + "/" + item, node.get(item), values));
        } else {
            values.put(path, node.toString());
        }
    }
}
