package org.hydrobuild.dsl.script.host

import org.hydrobuild.dsl.script.HydroScript

/** The files that the compiler made of one script, by their paths. */
internal class CompiledScript(val files: Map<String, ByteArray>) {
    fun load(libraries: ClassLoader): Class<*> {
        val classes = files.filterKeys {
            it.endsWith(".class")
        }.mapKeys { it.key.removeSuffix(".class").replace('/', '.') }
        val loader = object : ClassLoader(libraries) {
            override fun findClass(name: String): Class<*> {
                val bytes = classes[name] ?: throw ClassNotFoundException(name)
                return defineClass(name, bytes, 0, bytes.size)
            }
        }
        return classes.keys.sortedBy {
            it.length
        }.asSequence().map(loader::loadClass).first(HydroScript::class.java::isAssignableFrom)
    }
}
