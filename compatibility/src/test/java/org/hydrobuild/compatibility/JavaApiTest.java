package org.hydrobuild.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydrobuild.dsl.Internal;
import org.hydrobuild.dsl.Key;
import org.hydrobuild.dsl.Schedule;
import org.hydrobuild.dsl.Training;
import org.hydrobuild.dsl.Tune;
import org.hydrobuild.dsl.builder.ModelDefinition;
import org.hydrobuild.runtime.Forecaster;
import org.hydrobuild.runtime.HydroModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the public packages against those of the last release, with japicmp. */
class JavaApiTest {
    private static final Path RELEASED = Released.FOLDER.resolve("api.jar");
    private static final Pattern HYDRO_TYPE = Pattern.compile("org\\.hydrobuild\\.[\\w.]*?\\.[A-Z][\\w$]*");

    @Test
    void nothingThatWasReleasedIsBroken() throws IOException, URISyntaxException {
        assertThat(breaks(PublicApi.jar(PublicApi.classes(), Path.of("target/api.jar"))))
                .isEmpty();
    }

    @Test
    void aRemovalIsABreakUnlessItWasInternal(@TempDir Path folder) throws IOException, URISyntaxException {
        SortedMap<String, byte[]> classes = PublicApi.classes();
        classes.remove(Forecaster.class.getName());
        assertThat(classes.remove(Key.class.getName())).isNotNull();
        assertThat(breaks(PublicApi.jar(classes, folder.resolve("less.jar"))))
                .isNotEmpty()
                .allMatch(line -> line.startsWith(Forecaster.class.getName()));
    }

    /** Each text is one of the class file's constants. */
    @ParameterizedTest
    @CsvSource({
        "runtime.Prediction, hydrographs, hydrogramme",
        "runtime.Prediction, ()Ljava/util/List<Lorg/hydrobuild/runtime/Forecast;>;, ()Ljava/util/List<Ljava/lang/Long;>;",
        "runtime.Forecaster, (Ljava/time/LocalDateTime;Ljava/util/Map<Ljava/lang/String;Ljava/lang/Double;>;)V,"
                + " (Ljava/time/LocalDateTime;Ljava/util/Map<Ljava/lang/String;Ljava/lang/Float;>;)V",
        "runtime.Provenance$Parent, sha256, sha512",
        "dsl.HydroException, java/lang/RuntimeException, java/lang/Error"
    })
    void soIsAnotherNameTypeArgumentOrSuperclass(String type, String from, String to, @TempDir Path folder)
            throws IOException, URISyntaxException {
        String name = "org.hydrobuild." + type;
        SortedMap<String, byte[]> classes = PublicApi.classes();
        String file = new String(classes.get(name), StandardCharsets.ISO_8859_1);
        assertThat(file).contains(constant(from));
        classes.put(name, file.replace(constant(from), constant(to)).getBytes(StandardCharsets.ISO_8859_1));
        assertThat(breaks(PublicApi.jar(classes, folder.resolve("other.jar"))))
                .anyMatch(line -> line.startsWith(name + " "));
    }

    /** A tag, two bytes of length, and the text. */
    private static String constant(String text) {
        return "\1\0" + (char) text.length() + text;
    }

    @Test
    void noPublicSignatureNamesAnInternalType() throws IOException, URISyntaxException, ClassNotFoundException {
        Map<String, Class<?>> open = new TreeMap<>();
        for (String name : PublicApi.classes().keySet()) {
            Class<?> type = Class.forName(name, false, getClass().getClassLoader());
            if (isOpen(type)) {
                open.put(name, type);
            }
        }
        // What Kotlin declares internal is public to Java, so the scripts' package cannot be judged from here.
        List<String> leaks = open.values().stream()
                .filter(type -> !type.getPackageName().endsWith(".script"))
                .flatMap(type -> Stream.<Executable[]>of(type.getDeclaredMethods(), type.getDeclaredConstructors()))
                .flatMap(Stream::of)
                .filter(member ->
                        Modifier.isPublic(member.getModifiers()) && !member.isAnnotationPresent(Internal.class))
                .map(Executable::toGenericString)
                .filter(signature ->
                        HYDRO_TYPE.matcher(signature).results().anyMatch(used -> !open.containsKey(used.group())))
                .toList();
        assertThat(open).containsKey(HydroModel.class.getName());
        assertThat(leaks).isEmpty();
    }

    private static boolean isOpen(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && (type.getEnclosingClass() == null || isOpen(type.getEnclosingClass()));
    }

    private static List<String> breaks(Path current) {
        Options options = Options.newDefault();
        options.addExcludeFromArgument(Optional.of("@" + Internal.class.getName()), false);
        JarArchiveComparatorOptions comparing = JarArchiveComparatorOptions.of(options);
        comparing
                .getClassPathEntries()
                .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
        List<JApiClass> types = new JarArchiveComparator(comparing)
                .compare(
                        new JApiCmpArchive(RELEASED.toFile(), "released"), new JApiCmpArchive(current.toFile(), "now"));
        List<String> names =
                types.stream().map(JApiClass::getFullyQualifiedName).toList();
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : types) {
            String name = type.getFullyQualifiedName();
            if (!names.contains(name.split("\\$")[0])) {
                // japicmp leaves out an internal class, but not those nested in it.
                continue;
            }
            note(name, "", type, breaks);
            note(name, "superclass", type.getSuperclass(), breaks);
            type.getInterfaces().forEach(parent -> note(name, parent.getFullyQualifiedName(), parent, breaks));
            type.getFields().forEach(field -> note(name, field.getName(), field, breaks));
            type.getMethods().stream()
                    // Kotlin writes the module's name into the names of internal members.
                    .filter(method -> !method.getName().contains("$"))
                    .forEach(method -> {
                        noteWithParameters(name, method, breaks);
                        note(name, method.getName(), method.getReturnType(), breaks);
                    });
            if (!gainsComponents(type)) {
                type.getConstructors().stream()
                        // No program can call one that only its own package sees.
                        .filter(constructor ->
                                constructor.getAccessModifier().getOldModifier().orElse(null)
                                        != AccessModifier.PACKAGE_PROTECTED)
                        .forEach(constructor -> noteWithParameters(name, constructor, breaks));
            }
        }
        return breaks;
    }

    /** japicmp files a change of type arguments under the parameter or the result, and not under the method. */
    private static void noteWithParameters(String type, JApiBehavior member, List<String> breaks) {
        note(type, member.getName(), member, breaks);
        member.getParameters().forEach(parameter -> note(type, member.getName(), parameter, breaks));
    }

    private static void note(String type, String member, JApiCompatibility element, List<String> breaks) {
        element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                // Only Hydro implements its interfaces, but for this one.
                .filter(change -> change.getType() != JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE
                        || type.equals(ModelDefinition.class.getName()))
                .forEach(change -> breaks.add(type + " " + member + ": " + change.getType()));
    }

    /** A new key is a new parameter of its record's constructor, which is public API only if a builder takes it. */
    private static boolean gainsComponents(JApiClass released) {
        try {
            Class<?> type = Class.forName(released.getFullyQualifiedName());
            return type.isRecord()
                    && Stream.of(type.getRecordComponents()).anyMatch(part -> part.isAnnotationPresent(Key.class))
                    && !Schedule.class.isAssignableFrom(type)
                    && !List.of(Training.EarlyStopping.class, Tune.Halving.class)
                            .contains(type);
        } catch (ClassNotFoundException removed) {
            return false;
        }
    }
}
