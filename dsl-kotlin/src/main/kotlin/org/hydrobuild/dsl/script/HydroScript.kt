package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.HydroException
import org.hydrobuild.dsl.compiler.ScriptLanguage
import org.hydrobuild.dsl.syntax.Node
import org.hydrobuild.dsl.syntax.Problems
import java.io.File
import kotlin.script.experimental.annotations.KotlinScript
import kotlin.script.experimental.api.ScriptAcceptedLocation
import kotlin.script.experimental.api.ScriptCompilationConfiguration
import kotlin.script.experimental.api.acceptedLocations
import kotlin.script.experimental.api.defaultImports
import kotlin.script.experimental.api.ide
import kotlin.script.experimental.jvm.dependenciesFromClassContext
import kotlin.script.experimental.jvm.jvm

/** The top level of a `*.hydro.kts` file. */
@KotlinScript(displayName = "Hydro model", fileExtension = "hydro.kts", compilationConfiguration = InEditors::class)
abstract class HydroScript {
    private val run = ScriptRun.current()

    /** Defines a model. A script may call this any number of times. */
    fun model(name: String, block: ModelScope.() -> Unit) {
        run.models += ModelScope(name).apply(block).finish(run.problems)
    }

    /** A property of the build: from the POM, or from `-D`. */
    fun property(name: String): String = run.request.properties[name]
        ?: throw HydroException("no property \"$name\"; set it under <properties> in the POM, or with -D$name=...")

    fun property(name: String, otherwise: String): String = run.request.properties[name] ?: otherwise

    /** A file from the project's root, for the script itself to read. The script runs again when the file changes. */
    fun projectFile(path: String): File =
        run.request.root.resolve(path).also(run.request.beforeReading::accept).toFile()
}

/** A script's whole body runs inside its constructor, so what it needs is handed over through the thread. */
internal class ScriptRun(val request: ScriptLanguage.Request, val problems: Problems) {
    val models = mutableListOf<Node>()

    fun of(script: Class<*>) {
        active.set(this)
        try {
            script.getConstructor().newInstance()
        } finally {
            active.remove()
        }
    }

    companion object {
        private val active = ThreadLocal<ScriptRun>()

        fun current(): ScriptRun = active.get() ?: throw HydroException("run this script with `mvn hydro:compile`")
    }
}

internal val IMPORTS = listOf("java.time.LocalDate", "java.time.LocalDateTime") + listOf(
    "script.*", "Activation", "Evaporation.Formula", "FlowClass", "FlowSignature", "Gate.*", "Metric", "Schedule",
    "Source.*", "Span", "Training.*", "Uncertainty.Method", "Variable.*",
).map { "org.hydrobuild.dsl.$it" }

/** What IntelliJ completes scripts with. A build gives the compiler an exact class path instead. */
class InEditors :
    ScriptCompilationConfiguration({
        defaultImports(IMPORTS)
        jvm { dependenciesFromClassContext(HydroScript::class, wholeClasspath = true) }
        ide { acceptedLocations(ScriptAcceptedLocation.Everywhere) }
    })
