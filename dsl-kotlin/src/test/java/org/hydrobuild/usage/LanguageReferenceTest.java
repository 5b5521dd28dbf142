package org.hydrobuild.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every snippet of the reference, together, as one project. */
class LanguageReferenceTest {
    @Test
    void everySnippetCompiles(@TempDir Path root) throws IOException {
        ScriptProject project = new ScriptProject(root);
        project.properties.put("data.dir", "elsewhere");
        String page = Files.readString(Path.of("../docs/language.md")).replace("\r\n", "\n");
        Matcher snippets = Pattern.compile("(?s)```(yaml|kotlin|java)\n(# (\\S+)\n)?(.*?)```")
                .matcher(page);
        List<Path> files = new ArrayList<>();
        while (snippets.find()) {
            String code = snippets.group(4);
            String named = snippets.group(3);
            String name = "snippet" + files.size();
            if (snippets.group(1).equals("java")) {
                project.javac(project.write(code.replaceAll("(?s).*public class (\\w+).*", "$1.java"), code));
            } else if (snippets.group(1).equals("kotlin")) {
                files.add(project.write(name + ".hydro.kts", code));
            } else if (named == null) {
                files.add(project.write(name + ".yaml", "model: " + name + "\nextends: river.hydro.yaml\n" + code));
            } else if (named.startsWith("classpath:")) {
                project.write(named.replace("classpath:", "classes/"), code);
            } else {
                files.add(project.write(named, code));
            }
        }
        Map<String, String> specs = project.compile(files.toArray(Path[]::new));
        assertThat(specs).containsKeys("river", "snippet1", "ishikari", "stage-6h", "east-paper", "east-gru");
        assertThat(specs.get("quick"))
                .contains("elsewhere/river.csv", "epochs: 5\n", "units: 64")
                .doesNotContain("clip");
        assertThat(specs.get("east-wide"))
                .contains("east-river.csv", "epochs: 50\n", "180d")
                .doesNotContain("clip");
    }
}
