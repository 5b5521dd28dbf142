package org.hydrobuild.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.script.experimental.api.KotlinType;
import kotlin.script.experimental.api.ScriptCompilationConfiguration;
import kotlin.script.experimental.api.ScriptCompilationConfigurationKeys;
import kotlin.script.experimental.api.ScriptCompilationKt;
import kotlin.script.experimental.host.ConfigurationFromTemplateKt;
import kotlin.script.experimental.jvm.JvmScriptingHostConfigurationKt;
import org.hydrobuild.dsl.script.HydroScript;
import org.junit.jupiter.api.Test;

/** Finds and loads the script definition by the route that an editor takes. */
class ScriptDefinitionTest {
    @Test
    void theMarkerLeadsToADefinitionForHydroScripts() throws IOException, ClassNotFoundException, URISyntaxException {
        Path classes = Path.of(HydroScript.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        String marker;
        try (Stream<Path> markers = Files.list(classes.resolve("META-INF/kotlin/script/templates"))) {
            marker = markers.findFirst().orElseThrow().getFileName().toString();
        }
        Class<?> template = Class.forName(marker.replace(".classname", ""));
        ScriptCompilationConfiguration definition =
                ConfigurationFromTemplateKt.createCompilationConfigurationFromTemplate(
                        new KotlinType(template.getName(), false),
                        JvmScriptingHostConfigurationKt.getDefaultJvmScriptingHostConfiguration(),
                        JvmClassMappingKt.getKotlinClass(template),
                        builder -> kotlin.Unit.INSTANCE);
        ScriptCompilationConfigurationKeys keys = ScriptCompilationConfiguration.Companion;
        assertThat(definition.get(ScriptCompilationKt.getFileExtension(keys))).isEqualTo("hydro.kts");
        assertThat(definition.get(ScriptCompilationKt.getDefaultImports(keys)))
                .contains(template.getPackageName() + ".*");
        assertThat(definition.get(ScriptCompilationKt.getDependencies(keys))).isNotEmpty();
    }
}
