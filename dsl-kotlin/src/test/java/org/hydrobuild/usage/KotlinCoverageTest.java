package org.hydrobuild.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Conceptual;
import org.hydrobuild.dsl.Metric;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Preset;
import org.hydrobuild.dsl.Schedule;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.script.GatesScope;
import org.hydrobuild.dsl.script.HydroScript;
import org.hydrobuild.dsl.script.QuantitiesKt;
import org.hydrobuild.dsl.syntax.Shape;
import org.junit.jupiter.api.Test;

/**
 * Fails when the spec has a key that a script cannot set. To mend it, add {@code var theKey: Type? by key()} to the
 * record's {@code <Record>Scope}, or a parameter of the key's name to the function that stands for the record.
 */
class KotlinCoverageTest {
    /** The functions that stand for a record or a key, where they are not named after it. */
    private static final Map<String, String> FUNCTIONS =
            Map.of("target", "forecast", "evaporation", "potentialEvaporation");

    private static final Map<String, String> SPELLINGS = Map.of(
            "ModelSpec.model", "model",
            "Watershed.sources", "source",
            "Watershed.variables", "named",
            "Variable.kind", "precipitation",
            "Variable.source", "table",
            "Variable.mean", "mean",
            "Variable.evaporation", "potentialEvaporation",
            "Scaling.variables", "scaledBy",
            "Evaluation.warningLevels", "warningLevel",
            "Gate.metric", "on");

    private final List<Method> methods = new ArrayList<>();

    KotlinCoverageTest() throws IOException, URISyntaxException, ClassNotFoundException {
        try (Stream<Path> files = Files.list(
                Path.of(HydroScript.class.getResource("HydroScript.class").toURI())
                        .getParent())) {
            for (String file : files.map(path -> path.getFileName().toString()).toList()) {
                if (file.matches("\\w+\\.class")) {
                    String name = HydroScript.class.getPackageName() + "." + file.replace(".class", "");
                    methods.addAll(List.of(Class.forName(name).getMethods()));
                }
            }
        }
    }

    @Test
    void everyKeyCanBeSet() {
        Set<String> missing = new TreeSet<>();
        cover(Shape.of(ModelSpec.class), missing);
        cover(Shape.of(Preset.class), missing);
        assertThat(missing).isEmpty();
    }

    private void cover(Shape shape, Set<String> missing) {
        if (shape instanceof Shape.Several several) {
            cover(several.item(), missing);
        } else if (shape instanceof Shape.Named named) {
            cover(named.item(), missing);
        } else if (shape instanceof Shape.Choice choice && choice.type() != Schedule.class) {
            // A script writes a schedule as the record itself.
            for (Shape.Keys option : choice.options().values()) {
                if (functions(option.name()).findAny().isEmpty()) {
                    missing.add(option.name());
                }
                cover(option, missing);
            }
        } else if (shape instanceof Shape.Keys keys) {
            keys.fields().forEach((key, field) -> {
                String name = keys.type().getSimpleName() + "." + key;
                if (!canSet(keys, key)
                        && functions(SPELLINGS.get(name)).findAny().isEmpty()) {
                    missing.add(name);
                }
                cover(field.shape(), missing);
            });
        }
    }

    private boolean canSet(Shape.Keys keys, String key) {
        Class<?> type = Conceptual.class.isAssignableFrom(keys.type()) ? Conceptual.class : keys.type();
        String scope = type.getSimpleName().replace("Spec", "") + "Scope";
        boolean member = methods.stream()
                .filter(method -> method.getDeclaringClass().getSimpleName().equals(scope))
                .anyMatch(method ->
                        method.getName().equals(key) || method.getName().equalsIgnoreCase("set" + key));
        return member
                || functions(FUNCTIONS.getOrDefault(keys.name(), keys.name()))
                        .flatMap(method -> Arrays.stream(method.getParameters()))
                        .map(Parameter::getName)
                        .anyMatch(key::equals);
    }

    private Stream<Method> functions(String name) {
        return methods.stream().filter(method -> method.getName().equals(name));
    }

    @Test
    void everyMetricAndUnitHasAName() throws ReflectiveOperationException {
        assertThat(Arrays.stream(GatesScope.class.getMethods())
                        .map(method -> method.getName().toUpperCase(Locale.ROOT)))
                .containsAll(Stream.of(Metric.values())
                        .map(metric -> "GET" + metric.name().replace("_", ""))
                        .toList());
        List<Object> constants = new ArrayList<>();
        for (Method getter : QuantitiesKt.class.getDeclaredMethods()) {
            if (Modifier.isPublic(getter.getModifiers()) && getter.getParameterCount() == 0) {
                constants.add(getter.invoke(null));
            }
        }
        assertThat(constants).containsAll(Unit.known());
    }
}
