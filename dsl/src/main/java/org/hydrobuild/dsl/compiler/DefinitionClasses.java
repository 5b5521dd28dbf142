package org.hydrobuild.dsl.compiler;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hydrobuild.dsl.builder.ModelDefinition;
import org.hydrobuild.dsl.syntax.Caller;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Place;
import org.hydrobuild.dsl.syntax.Problems;
import org.hydrobuild.dsl.syntax.Unbinder;

/** Finds and runs the classes that are {@link ModelDefinition}s. */
record DefinitionClasses(ClassLoader loader, Problems problems) {

    /** The names of the definitions in a folder of compiled classes. No class is initialised to find out. */
    List<String> in(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> folder.relativize(file).toString())
                    .filter(file -> file.endsWith(".class"))
                    .map(file ->
                            file.replaceFirst("\\.class$", "").replace('/', '.').replace('\\', '.'))
                    .filter(this::isDefinition)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            problems.mistake(Place.of(folder.toString()), "cannot be read (" + e.getMessage() + "); build it again");
            return List.of();
        }
    }

    private boolean isDefinition(String name) {
        try {
            Class<?> type = Class.forName(name, false, loader);
            return ModelDefinition.class.isAssignableFrom(type)
                    && !Modifier.isAbstract(type.getModifiers())
                    && type.getCanonicalName() != null;
        } catch (UnsupportedClassVersionError e) {
            problems.mistake(
                    Place.of(name), "is compiled for a newer Java than runs Hydro; lower maven.compiler.release");
            return false;
        } catch (ClassNotFoundException | LinkageError e) {
            // module-info, or a class whose supertypes are supplied only where it is deployed.
            return false;
        }
    }

    List<Node> run(String name) {
        Place place = Place.of(name);
        try {
            Class<?> type = Class.forName(name, false, loader);

            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return ((ModelDefinition) constructor.newInstance())
                    .models().stream().map(model -> Unbinder.tree(model, place)).toList();

        } catch (InvocationTargetException e) {
            Caller.report(Objects.requireNonNullElse(e.getCause(), e), place, problems);
        } catch (ReflectiveOperationException e) {
            problems.mistake(place, "cannot be created; give it a constructor without parameters, or make it abstract");
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            Caller.report(e, place, problems);
        }
        return List.of();
    }
}
