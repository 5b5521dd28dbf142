package org.hydrobuild.dsl.script.host

import org.hydrobuild.dsl.script.HydroScript
import org.hydrobuild.dsl.script.IMPORTS
import java.nio.file.Path
import java.util.function.BiConsumer
import kotlin.script.experimental.api.ResultWithDiagnostics
import kotlin.script.experimental.api.ScriptCompilationConfiguration
import kotlin.script.experimental.api.ScriptDiagnostic
import kotlin.script.experimental.api.baseClass
import kotlin.script.experimental.api.compilerOptions
import kotlin.script.experimental.api.defaultImports
import kotlin.script.experimental.api.dependencies
import kotlin.script.experimental.host.toScriptSource
import kotlin.script.experimental.jvm.JvmDependency
import kotlin.script.experimental.jvm.impl.KJvmCompiledModuleInMemory
import kotlin.script.experimental.jvm.impl.KJvmCompiledScript
import kotlin.script.experimental.jvmhost.BasicJvmScriptingHost
import kotlin.script.experimental.jvmhost.JvmScriptCompiler

/** The compiler's own words for these leave a hydrologist without a cure. */
private val CURES = mapOf(
    "type mismatch.*org\\.hydrobuild\\.dsl\\.Unit|type mismatch.*'Unit\\." to
        "Use a unit that suits the variable's kind.",
    "type mismatch.*'Declaration<" to "Declare the variable with `by`, not `=`.",
    "implicit receiver" to "It belongs to an outer block; move it there.",
    "^Unresolved reference" to "Check its spelling, that it is declared above, and that it belongs in this block.",
).mapKeys { Regex(it.key) }

/** Runs inside [IsolatedCompiler]'s loader, so only the JDK's types go in and out. */
internal fun compile(
    name: String,
    text: String,
    classPath: List<Path>,
    mistake: BiConsumer<IntArray, String>,
): Map<String, ByteArray>? {
    val configuration = ScriptCompilationConfiguration {
        baseClass(HydroScript::class)
        defaultImports(IMPORTS)
        dependencies(JvmDependency(classPath.map(Path::toFile).filter { it.exists() }))
        compilerOptions("-jvm-target", "17")
    }
    val result = BasicJvmScriptingHost().runInCoroutineContext {
        JvmScriptCompiler()(text.toScriptSource(name), configuration)
    }
    if (result is ResultWithDiagnostics.Success) {
        val module = (result.value as KJvmCompiledScript).getCompiledModule()
        return (module as KJvmCompiledModuleInMemory).compilerOutputFiles
    }
    val errors = result.reports.filter { it.severity >= ScriptDiagnostic.Severity.ERROR }
    for (error in errors.ifEmpty { result.reports }) {
        val start = error.location?.start
        val cure = CURES.entries.firstOrNull { it.key.containsMatchIn(error.message) }?.value
        mistake.accept(
            intArrayOf(start?.line ?: 0, start?.col ?: 0),
            listOfNotNull(error.message, cure).joinToString(" "),
        )
    }
    return null
}
