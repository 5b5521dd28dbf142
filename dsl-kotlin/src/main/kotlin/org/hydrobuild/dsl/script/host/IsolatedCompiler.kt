package org.hydrobuild.dsl.script.host

import org.hydrobuild.dsl.syntax.Place
import org.hydrobuild.dsl.syntax.Problems
import java.net.URLClassLoader
import java.nio.file.Path
import java.util.concurrent.ConcurrentHashMap
import java.util.function.BiConsumer
import java.util.function.Function

/** Loading the compiler takes longer than compiling, so it is done once. */
private val loaders = ConcurrentHashMap<List<Path>, ClassLoader>()

/** The Kotlin compiler in a class loader of its own, so that it is needed only here and meets no library's classes. */
internal class IsolatedCompiler(resolve: Function<String, List<Path>>) {
    private val loader: ClassLoader

    init {
        val compiler = resolve.apply("org.jetbrains.kotlin:kotlin-scripting-jvm-host:${KotlinVersion.CURRENT}")
        val jars = compiler + OWN_JARS
        loader = loaders.computeIfAbsent(jars) { paths ->
            URLClassLoader(paths.map { it.toUri().toURL() }.toTypedArray(), ClassLoader.getPlatformClassLoader())
        }
    }

    /** The script's classes, or null after its mistakes have been reported. */
    fun compile(name: String, text: String, classPath: List<Path>, problems: Problems): CompiledScript? {
        val report =
            BiConsumer<IntArray, String> { (line, column), message ->
                problems.mistake(Place(name, line, column), message)
            }
        val entry = loader.loadClass("${javaClass.packageName}.CompilerKt").methods.single { it.name == "compile" }
        val thread = Thread.currentThread()
        val before = thread.contextClassLoader
        thread.contextClassLoader = loader
        try {
            @Suppress("UNCHECKED_CAST")
            val files = entry.invoke(null, name, text, classPath, report) as Map<String, ByteArray>?
            return files?.let(::CompiledScript)
        } finally {
            thread.contextClassLoader = before
        }
    }
}
