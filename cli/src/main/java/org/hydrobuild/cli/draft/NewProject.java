package org.hydrobuild.cli.draft;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydrobuild.cli.draft.InitRequest.Setting;
import org.hydrobuild.dsl.HydroException;
import org.jspecify.annotations.Nullable;

/** The files that a draft becomes. They are written all or none, and never over another. */
public final class NewProject {
    private static final String PLUGIN = """
            <plugin>
              <groupId>org.hydrobuild</groupId>
              <artifactId>hydro-maven-plugin</artifactId>
              <version>%s</version>
              <extensions>true</extensions>
            </plugin>
            """;

    private static final String POM = """
            <?xml version="1.0" encoding="UTF-8"?>
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <!-- Programs will depend on the model by these three. Choose your own group before you deploy. -->
              <groupId>org.example</groupId>
              <artifactId>%s</artifactId>
              <version>1.0.0-SNAPSHOT</version>
              <packaging>hydro-model</packaging>

              <build>
                <plugins>
            %s    </plugins>
              </build>
            </project>
            """;

    private final InitRequest request;
    private final String model;
    private final boolean kotlin;

    /** The place in the project of each file that lies outside it. */
    private final Map<Path, Path> copies = new LinkedHashMap<>();

    /** Fails at once if anything is in the way, so that no one answers questions for nothing. */
    public NewProject(InitRequest request) throws IOException {
        this.request = request;
        if (request.files.isEmpty()) {
            throw new HydroException("no data file is named; add " + request.argument(Setting.DATA, "river.csv"));
        }
        String language = request.get(Setting.LANGUAGE).orElse("yaml").toLowerCase(Locale.ROOT);
        if (!Set.of("yaml", "kotlin").contains(language)) {
            throw request.mistake(Setting.LANGUAGE, "\"" + language + "\" is neither yaml nor kotlin");
        }
        kotlin = language.equals("kotlin");
        for (Path file : request.files) {
            place(file);
        }
        String stem = Vocabulary.slug(NameGenerator.stem(request.files.get(0)), "-");
        model = request.get(Setting.MODEL).orElse(stem.isEmpty() ? "river" : stem);
        GivenKeys.checkModel(model, request.name(Setting.MODEL));
        refuseNamesake();
    }

    public String model() {
        return model;
    }

    /** A source's {@code file}. */
    static String address(Path file, Path root) {
        return (file.startsWith(root) ? root.relativize(file) : file).toString().replace('\\', '/');
    }

    private void place(Path file) throws IOException {
        boolean pattern = address(file, request.root).matches("(?s).*[*?].*") && !Files.isRegularFile(file);
        if (!pattern && !Files.isRegularFile(file)) {
            throw request.mistake(
                    Setting.DATA,
                    Files.isDirectory(file)
                            ? file + " is a folder; name the files in it"
                            : "there is no file " + file + "; correct the path");
        }
        if (file.startsWith(request.root)) {
            return;
        }
        if (pattern) {
            throw request.mistake(Setting.DATA, file + " is a pattern outside the project; move its files in first");
        }
        Path copy = request.root.resolve("data").resolve(String.valueOf(file.getFileName()));
        if (copies.containsValue(copy)
                || (exists(copy) && (!Files.isRegularFile(copy) || Files.mismatch(file, copy) >= 0))) {
            throw request.mistake(
                    Setting.DATA, file + " would be copied over another file, " + copy + "; rename one of them");
        }
        copies.put(file, copy);
    }

    private static boolean exists(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }

    private void refuseNamesake() throws IOException {
        if (!Files.isDirectory(request.definitions)) {
            return;
        }
        Pattern declaration =
                Pattern.compile("(?im)^\\s*model(:\\s*[\"']?|\\(\")" + Pattern.quote(model) + "(?![\\w.-])");
        try (Stream<Path> tree = Files.walk(request.definitions)) {
            for (Path file : tree.filter(path -> path.toString().matches("(?s).*\\.hydro\\.(ya?ml|kts)"))
                    .toList()) {
                if (String.valueOf(file.getFileName())
                                .toLowerCase(Locale.ROOT)
                                .startsWith(model.toLowerCase(Locale.ROOT) + ".hydro.")
                        || (Files.isRegularFile(file)
                                && declaration.matcher(ascii(file)).find())) {
                    throw new HydroException(address(file, request.root) + " is in the way of a model called " + model
                            + ", and nothing is overwritten. Remove it, or choose another name with "
                            + request.argument(Setting.MODEL, "NAME"));
                }
            }
        }
    }

    /** Enough to look for a word in a file of any common encoding. */
    private static String ascii(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1).replace("\0", "");
    }

    public void write(Draft draft, Consumer<String> info, Consumer<String> warnings) throws IOException {
        Map<String, String> moves = new HashMap<>();
        copies.forEach((file, copy) -> moves.put(address(file, request.root), address(copy, request.root)));
        UnaryOperator<String> located = file -> moves.getOrDefault(file, file);
        Path definition = request.definitions.resolve(model + (kotlin ? ".hydro.kts" : ".hydro.yaml"));
        Path pom = request.root.resolve("pom.xml");
        String plugin = PLUGIN.formatted(request.version);
        boolean ownPom = exists(pom);

        List<Path> made = new ArrayList<>();
        List<String> log = new ArrayList<>();
        try {
            for (Map.Entry<Path, Path> copy : copies.entrySet()) {
                String from = address(copy.getKey(), request.root);
                if (!exists(copy.getValue())
                        && draft.watershed().sources().values().stream().anyMatch(used -> from.equals(used.file()))) {
                    try (OutputStream out = create(copy.getValue(), made)) {
                        Files.copy(copy.getKey(), out);
                    }
                    log.add("Copied " + copy.getKey() + " to " + located.apply(from));
                }
            }
            log.add(write(definition, kotlin ? KotlinDraft.of(draft, located) : YamlDraft.of(draft, located), made));
            if (!ownPom) {
                log.add(write(pom, POM.formatted(model, plugin.indent(6)), made));
            }
        } catch (IOException e) {
            Collections.reverse(made);
            for (Path path : made) {
                Files.deleteIfExists(path);
            }
            throw e;
        }
        log.forEach(info);
        if (ownPom && !ascii(pom).contains("hydro-maven-plugin") && !ascii(pom).contains("hydro-model")) {
            warnings.accept("pom.xml was left as it is, and does not name Hydro. To build the model, set"
                    + " <packaging>hydro-model</packaging> and add this to <build><plugins>:\n" + plugin.indent(2)
                    + "To keep it a jar, give the plugin an <execution> of its goal package instead.");
        } else {
            info.accept("Check the definition, then run: mvn verify");
        }
    }

    private String write(Path file, String text, List<Path> made) throws IOException {
        try (OutputStream out = create(file, made)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return "Wrote " + address(file, request.root);
    }

    private static OutputStream create(Path file, List<Path> made) throws IOException {
        createFolder(file.getParent(), made);
        OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        made.add(file);
        return out;
    }

    private static void createFolder(@Nullable Path folder, List<Path> made) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            createFolder(folder.getParent(), made);
            made.add(Files.createDirectory(folder));
        }
    }
}
