package org.hydrobuild.dsl.compiler;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.syntax.DerivedNames;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Overlay;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.YamlReader;
import org.jspecify.annotations.Nullable;

/** Follows {@code extends} to files and class-path resources, and lays each definition over its parents. */
final class Inheritance {
    private static final String CLASSPATH = "classpath:";
    private static final int MOST_ANCESTORS = 100;

    private final Path root;
    private final ClassLoader libraries;
    private final Map<String, String> properties;
    private final Problems problems;
    private int ancestors;
    Consumer<Path> watcher = file -> {};

    Inheritance(Path root, ClassLoader libraries, Map<String, String> properties, Problems problems) {
        this.root = root;
        this.libraries = libraries;
        this.properties = properties;
        this.problems = problems;
    }

    /** The documents of a file from the project's root, or of a {@code classpath:} resource. Empty if it is absent. */
    Optional<List<Node>> read(String address) {
        try (InputStream in = open(address)) {
            return in == null ? Optional.empty() : Optional.of(YamlReader.read(in, address, problems));
        } catch (IOException e) {
            problems.mistake(Place.of(address), "cannot be read (" + e.getMessage() + "); check its permissions");
            return Optional.of(List.of());
        }
    }

    private @Nullable InputStream open(String address) throws IOException {
        if (address.startsWith(CLASSPATH)) {
            return libraries.getResourceAsStream(address.substring(CLASSPATH.length()));
        }
        Path file = root.resolve(address);
        watcher.accept(file);
        return Files.isRegularFile(file) ? Files.newInputStream(file) : null;
    }

    /**
     * The definition with all that it inherits, or nothing if a parent could not be had.
     *
     * @param address where it was read; for code, a name in the project's root
     */
    Optional<Node.Mapping> resolve(Node definition, String address) {
        ancestors = 0;
        return resolve(definition, List.of(address))
                .map(whole -> (Node.Mapping) Placeholders.fill(whole, properties, problems));
    }

    private Optional<Node.Mapping> resolve(Node definition, List<String> chain) {
        if (!(definition instanceof Node.Mapping child)) {
            problems.mistake(definition.place(), "a definition is made of keys with values, as in `model: <name>`");
            return Optional.empty();
        }
        Node named = child.get("extends");

        Node.Mapping inherited = Node.Mapping.empty(child.place());
        boolean complete = true;
        for (Node reference : named == null ? List.<Node>of() : named.items()) {
            Optional<Node.Mapping> parent = parent(Placeholders.fill(reference, properties, problems), chain);
            complete &= parent.isPresent();
            if (parent.isPresent()) {
                inherited = Overlay.ofModels(inherited, parent.get().without("model"));
            }
        }
        DerivedNames.refuseClashes(child, inherited, problems);
        return complete
                ? Optional.of(Overlay.ofModels(inherited, child.without("extends", DerivedNames.KEY)))
                : Optional.empty();
    }

    private Optional<Node.Mapping> parent(Node reference, List<String> chain) {
        if (reference instanceof Node.Mistaken) {
            return Optional.empty();
        }
        try {
            if (!(reference instanceof Node.Text text)) {
                throw new HydroException("extends takes a file or a classpath: resource, or a list of them");
            }
            String address = addressOf(text.text(), chain.get(chain.size() - 1));
            List<String> longer =
                    Stream.concat(chain.stream(), Stream.of(address)).toList();
            if (chain.contains(address)) {
                throw new HydroException("extends runs in a circle: "
                        + String.join(" -> ", longer.subList(chain.indexOf(address), longer.size()))
                        + "; remove one link");
            }
            if (++ancestors > MOST_ANCESTORS) {
                throw new HydroException("the model has more than " + MOST_ANCESTORS + " ancestors; join some of them");
            }
            List<Node> documents = read(address).orElseThrow(() -> missing(address));
            if (documents.size() > 1) {
                throw new HydroException(address + " holds several definitions; extend a file that holds one");
            }
            return documents.stream().findFirst().flatMap(document -> resolve(document, longer));
        } catch (HydroException | InvalidPathException e) {
            problems.mistake(reference.place(), String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static HydroException missing(String address) {
        return new HydroException("no parent " + address + "; "
                + (address.startsWith(CLASSPATH)
                        ? "check the name, and that the library which holds it is a dependency in the POM"
                        : "a path counts from the file that names it, and a library's starts with classpath:"));
    }

    private String addressOf(String reference, String child) {
        if (reference.startsWith(CLASSPATH)) {
            return resource(Path.of(reference.substring(CLASSPATH.length())));
        }
        return child.startsWith(CLASSPATH)
                ? resource(Path.of(child.substring(CLASSPATH.length())).resolveSibling(reference))
                : addressOf(root.resolve(child).resolveSibling(reference));
    }

    private static String resource(Path path) {
        return CLASSPATH + path.normalize().toString().replace('\\', '/').replaceFirst("^/+", "");
    }

    /** How messages name a file: from the project's root if it lies under it. */
    String addressOf(Path file) {
        Path whole = root.resolve(file).normalize();
        return whole.startsWith(root) ? root.relativize(whole).toString().replace('\\', '/') : whole.toString();
    }
}
