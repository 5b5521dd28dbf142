package org.hydrobuild.dsl.compiler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;

/** The definitions of one project. Add files and classes, then compile them all together. */
public final class Definitions {
    private final Problems problems = new Problems();
    private final List<Node.Mapping> trees = new ArrayList<>();
    private final Inheritance inheritance;

    /**
     * @param root the project's root, from which messages name files
     * @param libraries the project's classes and dependencies; its parent must be the loader of Hydro itself
     * @param properties what fills {@code ${name}}
     */
    public Definitions(Path root, ClassLoader libraries, Map<String, String> properties) {
        inheritance = new Inheritance(root.toAbsolutePath().normalize(), libraries, properties, problems);
    }

    /** Tells a build of each file that is about to be opened, parents included, so that it can watch them. */
    public Definitions beforeReading(Consumer<Path> watcher) {
        inheritance.watcher = watcher;
        return this;
    }

    /** Adds a YAML file, which may hold several models with {@code ---} between them. */
    public Definitions addFile(Path file) {
        String address = inheritance.addressOf(file);
        inheritance
                .read(address)
                .ifPresentOrElse(
                        documents -> documents.forEach(document -> add(document, address)),
                        () -> problems.mistake(Place.of(address), "no such file; check the path"));
        return this;
    }

    private void add(Node definition, String address) {
        inheritance.resolve(definition, address).ifPresent(trees::add);
    }

    /** The checked specs, or a {@link HydroException} that lists every mistake. */
    public Compilation<ModelSpec> compile() {
        return compile(ModelCompiler::compile, ModelSpec::model);
    }

    /** As {@link #compile()}, for definitions that need hold no more than a name and a watershed. */
    public Compilation<NamedWatershed> watersheds() {
        return compile(ModelCompiler::watershed, NamedWatershed::model);
    }

    private <T> Compilation<T> compile(
            BiFunction<Node.Mapping, Problems, Optional<T>> compiler, Function<T, String> name) {
        refuseNamesakes();
        List<T> models = trees.stream()
                .flatMap(tree -> compiler.apply(tree, problems).stream())
                .sorted(Comparator.comparing(name))
                .toList();
        problems.throwMistakes();
        return new Compilation<>(models, problems.warnings());
    }

    private void refuseNamesakes() {
        // Without regard to case, since models get a folder each and some file systems ignore it.
        Map<String, Node.Text> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Node.Mapping tree : trees) {
            if (tree.get("model") instanceof Node.Text name) {
                Node.Text first = seen.putIfAbsent(name.text(), name);
                if (first != null) {
                    problems.mistake(
                            name.place(),
                            "there is already a model \"" + first.text() + "\", at " + first.place() + "; rename one");
                }
            }
        }
    }
}
