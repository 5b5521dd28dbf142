package org.hydrobuild.dsl.script.host

import org.hydrobuild.dsl.ModelSpec
import org.hydrobuild.dsl.compiler.ScriptLanguage
import org.hydrobuild.dsl.script.HydroScript
import org.hydrobuild.dsl.script.ScriptRun
import org.hydrobuild.dsl.syntax.Caller
import org.hydrobuild.dsl.syntax.Node
import org.hydrobuild.dsl.syntax.Place
import org.hydrobuild.dsl.syntax.Problems
import java.io.IOException
import java.lang.reflect.InvocationTargetException
import java.nio.charset.CharacterCodingException
import java.nio.file.Files
import java.nio.file.Path

/** Runs scripts. Each is compiled only if the cache lacks it, and run every time, since it may read properties. */
class KotlinScripts : ScriptLanguage {
    override fun run(request: ScriptLanguage.Request, problems: Problems): List<Node> {
        val place = Place.of(request.file.fileName.toString())
        try {
            request.beforeReading.accept(request.file)
            val text = Files.readString(request.file).removePrefix("\uFEFF")
            val classPath = (request.scripting.classPath + OWN_JARS).distinct()
            val cache = ScriptCache(request.scripting.cache, request.root.relativize(request.file), text, classPath)
            val script = cache.read()
                ?: IsolatedCompiler(request.scripting.compiler).compile(place.file, text, classPath, problems)
                    ?.also(cache::write)
            if (script != null) return execute(script, request, problems, place)
        } catch (e: CharacterCodingException) {
            problems.mistake(place, "the file is not UTF-8 text; save it as UTF-8")
        } catch (e: IOException) {
            problems.mistake(place, "cannot be read, or kept in ${request.scripting.cache} ($e); check both")
        }
        return emptyList()
    }

    private fun execute(
        script: CompiledScript,
        request: ScriptLanguage.Request,
        problems: Problems,
        place: Place,
    ): List<Node> {
        val run = ScriptRun(request, problems)
        try {
            run.of(script.load(request.libraries))
            if (run.models.isEmpty()) {
                problems.warning(place, "the script defines no model; add model(\"name\") { ... }")
            }
        } catch (e: InvocationTargetException) {
            Caller.report(e.targetException, place, problems)
        } catch (e: LinkageError) {
            Caller.report(e, place, problems)
        }
        return run.models
    }
}

internal val OWN_JARS: List<Path> =
    listOf(HydroScript::class, ModelSpec::class).map { Path.of(it.java.protectionDomain.codeSource.location.toURI()) }
