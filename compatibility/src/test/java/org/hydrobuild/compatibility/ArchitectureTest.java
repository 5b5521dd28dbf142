package org.hydrobuild.compatibility;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the main code of every module to the shape that docs/architecture.md describes. */
class ArchitectureTest {
    private static final List<Path> MODULES =
            Stream.of("""
                    dsl dsl-kotlin series physics sources engine/api engine/contract engine/cpu engine/dl4j model runtime
                    export evaluation training spark pipeline cli maven-plugin""".split("\\s+")).map(module -> Path.of("..", module)).toList();

    /** Where each module's classes lie, which depends on the profile. */
    private static final Path OUTPUT = Path.of("").toAbsolutePath().relativize(Path.of(System.getProperty("classes")));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(MODULES.stream().map(module -> module.resolve(OUTPUT)).toList());

    @Test
    void noPackagesFormACycle() {
        assertThat(MODULES)
                .allSatisfy(module ->
                        assertThat(module.resolve(OUTPUT).resolve("org")).isDirectory());
        slices().matching("org.hydrobuild.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "org.hydrobuild.engine.., org.hydrobuild.model..",
        "org.hydrobuild.model.., org.hydrobuild.runtime..",
        "org.hydrobuild.training.., org.hydrobuild.evaluation..",
        "org.hydrobuild.pipeline.., picocli.."
    })
    void aPartDoesNotKnowWhatIsBuiltOnIt(String part, String above) {
        noClasses()
                .that()
                .resideInAPackage(part)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(above)
                .check(CLASSES);
    }

    @Test
    void everyJavaPackageSaysItsJob() throws IOException {
        Set<Path> packages = new TreeSet<>();
        for (Path module : MODULES) {
            try (Stream<Path> files = Files.walk(module.resolve("src/main"))) {
                files.filter(file -> file.toString().endsWith(".java")).forEach(file -> packages.add(file.getParent()));
            }
        }
        assertThat(packages)
                .isNotEmpty()
                .allSatisfy(folder -> assertThat(folder.resolve("package-info.java"))
                        .content()
                        .startsWith("/**"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Channel", "Fit", "Gauge", "Node", "Run"})
    void aCommonWordHasOneMeaning(String word) {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getSimpleName().equals(word))
                        .map(JavaClass::getName))
                .hasSizeLessThan(2);
    }
}
