package org.hydrobuild.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hydrobuild.dsl.builder.HydroDsl.discharge;
import static org.hydrobuild.dsl.builder.HydroDsl.file;
import static org.hydrobuild.dsl.builder.HydroDsl.model;
import static org.hydrobuild.dsl.builder.HydroDsl.periods;
import static org.hydrobuild.dsl.builder.HydroDsl.precipitation;
import static org.hydrobuild.dsl.builder.HydroDsl.target;
import static org.hydrobuild.dsl.builder.HydroDsl.training;
import static org.hydrobuild.dsl.builder.HydroDsl.watershed;
import static org.hydrobuild.dsl.builder.HydroDsl.window;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.Period;
import org.hydrobuild.dsl.Preset;
import org.hydrobuild.dsl.Span;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.dsl.Uncertainty;
import org.hydrobuild.dsl.Unit;
import org.hydrobuild.dsl.builder.Baselines;
import org.hydrobuild.dsl.builder.HydroDsl;
import org.hydrobuild.dsl.builder.ModelBuilder;
import org.hydrobuild.dsl.builder.PresetBuilder;
import org.hydrobuild.dsl.builder.Presets;
import org.hydrobuild.dsl.compiler.Definitions;
import org.hydrobuild.dsl.syntax.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java definitions as a user writes them, from outside Hydro's packages. */
class JavaDefinitionTest {
    private static final ModelBuilder SHARED = model("shared")
            .watershed(watershed(Span.days(1))
                    .source("s", file("s.csv"))
                    .variable("rain", precipitation(Unit.Length.MM).source("s"))
                    .variable(
                            "flow",
                            discharge(Unit.VolumeRate.M3_PER_SECOND).source("s").column(3)))
            .periods(periods().train(Period.years(2000, 2005)).test(Period.years(2006, 2007)))
            .target(target("flow").lead(Span.days(1)))
            .training(training().epochs(7).clip(1));

    @TempDir
    Path root;

    private ModelSpec compile(ModelBuilder model) {
        return new Definitions(root, getClass().getClassLoader(), Map.of())
                .add(model)
                .compile()
                .models()
                .get(0);
    }

    @Test
    void overridingAPartKeepsTheRestAndLeavesTheOriginalAlone() {
        ModelSpec changed = compile(SHARED.training(training().batch(3).without("clip")));
        assertThat(changed.training())
                .extracting(Training::epochs, Training::batch, Training::clip)
                .containsExactly(7, 3, null);
        assertThat(compile(SHARED).training().clip()).isEqualTo(1);
        assertThat(changed.watershed().variable("flow").column()).isEqualTo("3");
    }

    @Test
    void parentsAddUpCallByCall() throws IOException {
        Files.writeString(root.resolve("a.yaml"), "training: {batch: 3, seed: 3}");
        Files.writeString(root.resolve("b.yaml"), "training: {seed: 4}");
        for (ModelBuilder model : List.of(
                SHARED.extend("a.yaml").extend("b.yaml"),
                SHARED.extend("a.yaml").with(model().extend("b.yaml")))) {
            assertThat(compile(model).training())
                    .extracting(Training::batch, Training::seed)
                    .containsExactly(3, 4L);
        }
    }

    @Test
    void aMistakeNamesTheLineOfItsCall() {
        int line = new Throwable().getStackTrace()[0].getLineNumber() + 1;
        ModelBuilder wrong = SHARED.inputs(window(Span.days(9), "rian"));
        assertThatThrownBy(() -> compile(wrong))
                .hasMessage("org/hydrobuild/usage/JavaDefinitionTest.java:" + line
                        + ": no variable \"rian\"; did you mean \"rain\"?");
    }

    @Test
    void classesAreFoundAndWhatTheyThrowIsAMistakeAtItsLine() throws IOException {
        Path source =
                Files.createDirectories(root.resolve("src/main/java/acme")).resolve("Rivers.java");
        Files.writeString(source, """
                package acme;
                import java.util.List;
                import org.hydrobuild.dsl.builder.*;
                public abstract class Rivers implements ModelDefinition {
                    static class Throwing extends Rivers {
                        public List<ModelBuilder> models() { return List.of(HydroDsl.model("a" + 1 / List.of().size())); }
                    }
                    static class Unfinished extends Rivers {
                        public List<ModelBuilder> models() { return List.of(HydroDsl.model("b").extend("gone.yaml")); }
                    }
                    static class Bystander { static { if (true) { throw new Error("must not be initialised"); } } }
                }""");
        assertThat(javac(source)).isEmpty();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {root.resolve("classes").toUri().toURL()})) {
            Definitions definitions = new Definitions(root, loader, Map.of()).addClassesIn(root.resolve("classes"));
            assertThatThrownBy(definitions::compile).hasMessageMatching("""
                    src/main/java/acme/Rivers.java:6: the definition threw java.lang.ArithmeticException.*
                    src/main/java/acme/Rivers.java:9: no parent gone.yaml.*""");
        }
    }

    @Test
    void aTemperatureInMillimetresDoesNotCompile() throws IOException {
        Path source = Files.writeString(root.resolve("Air.java"), """
                class Air {
                    Object air = org.hydrobuild.dsl.builder.HydroDsl.temperature(org.hydrobuild.dsl.Unit.Length.MM);
                }""");
        assertThat(javac(source)).contains("Length cannot be converted to Temperature");
    }

    private String javac(Path source) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        messages,
                        "-proc:none",
                        "-d",
                        root.resolve("classes").toString(),
                        source.toString());
        return messages.toString(StandardCharsets.UTF_8);
    }

    /** After adding a key to a record, add a method of its name to the record's builder. */
    @Test
    void everyKeyHasABuilderMethod() {
        Set<String> missing = new TreeSet<>();
        Set<Class<?>> started = Stream.of(HydroDsl.class, Presets.class, Baselines.class)
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .filter(method -> Modifier.isStatic(method.getModifiers()))
                .map(Method::getReturnType)
                .collect(Collectors.toSet());
        cover(Shape.of(ModelSpec.class), ModelBuilder.class, started, missing);
        cover(Shape.of(Preset.class), PresetBuilder.class, started, missing);
        assertThat(missing).containsExactly("VariableBuilder.kind");
    }

    /** Compares a shape with the type that a builder method takes for it. A plain record says all its keys itself. */
    private static void cover(Shape shape, Class<?> taken, Set<Class<?>> started, Set<String> missing) {
        if (taken.isArray() || shape instanceof Shape.Several) {
            cover(
                    ((Shape.Several) shape).item(),
                    Objects.requireNonNullElse(taken.getComponentType(), taken),
                    started,
                    missing);
        } else if (shape instanceof Shape.Named named) {
            cover(named.item(), taken, started, missing);
        } else if (shape instanceof Shape.Choice choice && taken != choice.type()) {
            choice.options()
                    .forEach((name, keys) -> Arrays.stream(taken.getClasses())
                            .filter(option -> option.getSimpleName().equalsIgnoreCase(name))
                            .findFirst()
                            .ifPresentOrElse(
                                    option -> cover(keys, option, started, missing),
                                    () -> missing.add(taken.getSimpleName() + "." + name)));
        } else if (shape instanceof Shape.Keys keys && taken != keys.type()) {
            if (!started.contains(taken)) {
                missing.add("a method of HydroDsl that starts a " + taken.getSimpleName());
            }
            keys.fields()
                    .forEach((key, field) -> Arrays.stream(taken.getMethods())
                            .filter(method -> !method.isDefault())
                            .filter(method -> key.equals(method.getName())
                                    || (method.getParameterCount() == 2 && key.equals(method.getName() + "s")))
                            .findFirst()
                            .ifPresentOrElse(
                                    method -> cover(
                                            field.shape(),
                                            method.getParameterTypes()[method.getParameterCount() - 1],
                                            started,
                                            missing),
                                    () -> missing.add(taken.getSimpleName() + "." + key)));
        }
    }

    @Test
    void listsOfFractionsArrive() {
        ModelSpec spec = compile(SHARED.uncertainty(
                HydroDsl.uncertainty(Uncertainty.Method.QUANTILE).quantiles(0.1, 0.9)));
        assertThat(spec.learntQuantiles()).containsExactly(0.1, 0.9);
    }
}
