package org.hydrobuild.dsl.script.host

import org.hydrobuild.checksum.Sha256
import java.io.ByteArrayOutputStream
import java.nio.file.Files
import java.nio.file.Path
import java.util.zip.ZipEntry
import java.util.zip.ZipException
import java.util.zip.ZipFile
import java.util.zip.ZipInputStream
import java.util.zip.ZipOutputStream

/**
 * One script's place in the cache. Its key covers the text and all code on the class path, because the compiler copies
 * a library's constants and inline functions into the script. Data and dates in a jar do not count.
 */
internal class ScriptCache(private val folder: Path, script: Path, text: String, classPath: List<Path>) {
    private val file = folder.resolve(Sha256.abbreviate(Sha256.of("$script".toByteArray())) + ".bin")
    private val key = digest((listOf(text) + classPath.flatMap(::code)).joinToString("\u0000").toByteArray())

    /** The compiled script, unless it is absent, stale or damaged. The file is a seal, then a zip of the classes. */
    fun read(): CompiledScript? {
        val bytes = if (Files.isRegularFile(file)) Files.readAllBytes(file) else return null
        val zip = bytes.copyOfRange(minOf(key.size, bytes.size), bytes.size)
        if (!bytes.contentEquals(sealed(zip))) return null
        return ZipInputStream(zip.inputStream()).use { entries ->
            CompiledScript(generateSequence { entries.nextEntry }.associate { it.name to entries.readAllBytes() })
        }
    }

    fun write(script: CompiledScript) {
        val zip = ByteArrayOutputStream()
        ZipOutputStream(zip).use { out ->
            for ((name, bytes) in script.files) {
                out.putNextEntry(ZipEntry(name))
                out.write(bytes)
            }
        }
        Files.createDirectories(folder)
        Files.write(file, sealed(zip.toByteArray()))
    }

    private fun sealed(zip: ByteArray) = digest(key + zip) + zip

    private fun code(entry: Path): List<String> {
        if (Files.isDirectory(entry)) {
            val files = entry.toFile().walk().filter { it.isFile && isCode(it.name) }.sorted()
            return files.map { "${entry.relativize(it.toPath())} ${Sha256.of(it.toPath())}" }.toList()
        }
        if (!Files.exists(entry)) return emptyList()
        return try {
            ZipFile(entry.toFile()).use { jar ->
                jar.entries().asSequence().filter { isCode(it.name) }.map { "${it.name} ${it.size} ${it.crc}" }.toList()
            }
        } catch (notAJar: ZipException) {
            emptyList()
        }
    }

    private fun isCode(name: String) = name.endsWith(".class") || name.endsWith(".kotlin_module")

    private fun digest(bytes: ByteArray) = Sha256.start().digest(bytes)
}
