package org.hydrobuild.dsl.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Problems;

/** Runs {@code *.hydro.kts} files. The module hydro-dsl-kotlin provides it as a service. For Hydro's own modules only. */
public interface ScriptLanguage {
    /** A script, and what it may ask of the build. */
    record Request(
            Path file,
            Path root,
            ClassLoader libraries,
            Definitions.Scripting scripting,
            Map<String, String> properties,
            Consumer<Path> beforeReading) {}

    /** The tree of each model that the script defines. */
    List<Node> run(Request request, Problems problems);
}
