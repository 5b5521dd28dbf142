package org.hydrobuild.dsl.compiler;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hydrobuild.dsl.FineTune;
import org.hydrobuild.dsl.HydroException;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.builder.ModelBuilder;
import org.hydrobuild.dsl.builder.ModelDefinition;
import org.hydrobuild.dsl.search.Search;
import org.hydrobuild.dsl.syntax.Caller;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.jspecify.annotations.Nullable;

/** The definitions of one project. Add files and classes, then compile them all together. */
public final class Definitions {
    /** Stands for a class as the child of {@code extends}, so that its parents count from the project's root. */
    private static final String IN_ROOT = "(class)";

    private final Problems problems = new Problems();
    private final List<Node.Mapping> trees = new ArrayList<>();
    private final Inheritance inheritance;
    private final Path root;
    private final ClassLoader libraries;
    private final Map<String, String> properties;
    private final ServiceLoader<ScriptLanguage> languages;
    private @Nullable Scripting scripting;
    private Function<FineTune, ParentModel> parents = fineTune -> {
        throw new HydroException("the parent cannot be looked up here; compile with `mvn hydro:compile`");
    };

    /**
     * What Kotlin scripts are compiled with.
     *
     * @param cache the folder for compiled scripts
     * @param classPath the jars and folders behind the libraries' loader, hydro-dsl-kotlin among them
     * @param compiler gives the jars of an artifact and of all it needs; asked only when a script must be compiled
     */
    public record Scripting(Path cache, List<Path> classPath, Function<String, List<Path>> compiler) {}

    /**
     * @param root the project's root, from which messages name files
     * @param libraries the project's classes and dependencies; its parent must be the loader of Hydro itself
     * @param properties what fills {@code ${name}}
     */
    public Definitions(Path root, ClassLoader libraries, Map<String, String> properties) {
        this.root = root.toAbsolutePath().normalize();
        this.libraries = libraries;
        this.properties = properties;
        languages = ServiceLoader.load(ScriptLanguage.class, libraries);
        inheritance = new Inheritance(this.root, libraries, properties, problems);
    }

    /** Tells a build of each file that is about to be opened, parents included, so that it can watch them. */
    public Definitions beforeReading(Consumer<Path> watcher) {
        inheritance.watcher = watcher;
        return this;
    }

    /** Allows scripts among the files added from here on. */
    public Definitions withScripts(Scripting scripting) {
        this.scripting = scripting;
        return this;
    }

    /** Allows {@code fineTune}. The function throws a {@link HydroException} for a parent that it cannot find. */
    public Definitions withParents(Function<FineTune, ParentModel> parents) {
        this.parents = parents;
        return this;
    }

    /** Whether a file is a Kotlin script rather than YAML. */
    public static boolean isScript(Path file) {
        return file.toString().endsWith(".kts");
    }

    /** Adds a script, or a YAML file, which may hold several models with {@code ---} between them. */
    public Definitions addFile(Path file) {
        String address = inheritance.addressOf(file);
        if (isScript(file)) {
            addScript(root.resolve(file), address);
            return this;
        }
        inheritance
                .read(address)
                .ifPresentOrElse(
                        documents -> documents.forEach(document -> add(document, address)),
                        () -> problems.mistake(Place.of(address), "no such file; check the path"));
        return this;
    }

    private void addScript(Path file, String address) {
        Optional<ScriptLanguage> language = languages.findFirst();
        if (scripting == null || language.isEmpty()) {
            problems.mistake(Place.of(address), "a script needs hydro-dsl-kotlin; compile it with `mvn hydro:compile`");
            return;
        }
        ScriptLanguage.Request request =
                new ScriptLanguage.Request(file, root, libraries, scripting, properties, inheritance.watcher);
        addCode(found -> language.get().run(request, found), address);
    }

    /** Adds every {@link ModelDefinition} in a folder of compiled classes that is among the libraries. */
    public Definitions addClassesIn(Path folder) {
        for (String name : new DefinitionClasses(libraries, problems).in(folder)) {
            addCode(found -> new DefinitionClasses(libraries, found).run(name), IN_ROOT);
        }
        return this;
    }

    /** Adds a model from Java builders. */
    public Definitions add(ModelBuilder model) {
        addCode(found -> List.of(Unbinder.tree(model, Caller.place())), IN_ROOT);
        return this;
    }

    private void addCode(Function<Problems, List<Node>> code, String address) {
        Map<String, String> files = new HashMap<>();
        UnaryOperator<Place> move = place -> new Place(
                files.computeIfAbsent(place.file(), file -> sourceOf(file, address)), place.line(), place.column());
        Problems found = new Problems();
        code.apply(found).forEach(tree -> add(tree.moved(move), address));
        problems.adopt(found, move);
    }

    /** A stack frame knows only a file's name and package. Messages give its path, where it is in the project. */
    private String sourceOf(String file, String script) {
        if (("/" + script).endsWith("/" + file.substring(file.lastIndexOf('/') + 1))) {
            return script;
        }
        return Stream.of("src/main/java/" + file, "src/main/kotlin/" + file)
                .filter(path -> Files.isRegularFile(root.resolve(path)))
                .findFirst()
                .orElse(file);
    }

    private void add(Node definition, String address) {
        inheritance.resolve(definition, address).map(this::withFilesFromRoot).ifPresent(trees::add);
    }

    /** Keeps the checkout's own path, as {@code ${project.basedir}} gives it, out of the spec and so out of the jar. */
    private Node.Mapping withFilesFromRoot(Node.Mapping model) {
        String prefix = root.toString().replace('\\', '/') + "/";
        return (Node.Mapping) model.rewrite(node -> {
            for (String key : List.of("file", "folder")) {
                if (node instanceof Node.Mapping source && source.get(key) instanceof Node.Text file) {
                    String path = file.text().replace('\\', '/');
                    if (path.startsWith(prefix)) {
                        return source.with(key, new Node.Text(path.substring(prefix.length()), file.place()));
                    }
                }
            }
            return node;
        });
    }

    /** The checked specs, or a {@link HydroException} that lists every mistake. */
    public Compilation<ModelSpec> compile() {
        return compile(
                (tree, found) -> inherit(tree).flatMap(whole -> ModelCompiler.compile(whole, found)), ModelSpec::model);
    }

    /** As {@link #compile()}, for definitions that need hold no more than a name and a watershed. */
    public Compilation<NamedWatershed> watersheds() {
        return compile(ModelCompiler::watershed, NamedWatershed::model);
    }

    /** As {@link #compile()}, for the trials of those models that have a {@code tune} block. */
    public Compilation<Search> searches() {
        return compile(
                (tree, found) -> inherit(tree).flatMap(whole -> ModelCompiler.search(whole, found)),
                search -> search.model().model());
    }

    private Optional<Node.Mapping> inherit(Node.Mapping tree) {
        return FineTuneInheritance.resolve(tree, parents, problems);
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
