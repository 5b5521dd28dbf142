package org.hydrobuild.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectMojoTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # packaging, the plugin, has definitions, modules, is passed over
            jar,         absent,     false,           3,       true
            jar,         declared,   false,           3,       true
            pom,         bound,      false,           1,       true
            jar,         bound,      false,           3,       false
            jar,         absent,     true,            3,       false
            jar,         declared,   false,           1,       false
            pom,         declared,   true,            3,       false
            hydro-model, declared,   false,           3,       false
            """)
    void aGoalPassesOverOnlyTheModulesThatAreNotMeantToHoldModels(
            String packaging, String use, boolean defined, int modules, boolean passedOver, @TempDir File folder) {
        MavenProject project = new MavenProject();
        project.setPackaging(packaging);
        Plugin plugin = new Plugin();
        plugin.setGroupId("org.hydrobuild");
        plugin.setArtifactId(use.equals("absent") ? "another" : "hydro-maven-plugin");
        if (!use.equals("declared")) {
            plugin.addExecution(new PluginExecution());
        }
        project.getBuild().addPlugin(plugin);
        assertThat(ProjectMojo.isBystander(project, defined ? folder : new File(folder, "none"), modules))
                .isEqualTo(passedOver);
    }
}
