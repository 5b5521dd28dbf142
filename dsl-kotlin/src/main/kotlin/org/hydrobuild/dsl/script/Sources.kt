package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.Source
import org.hydrobuild.dsl.Span
import org.hydrobuild.dsl.syntax.Caller
import org.hydrobuild.dsl.syntax.Node

/** Where a variable's values come from: a source, one of its columns, or other variables. */
open class Origin internal constructor(internal val settings: Map<String, Any?>)

/** A source of the model. On its own, it stands for the column that has the variable's name. */
class Table internal constructor(private val name: String) : Origin(mapOf("source" to name, "column" to null)) {
    operator fun get(column: String) = Origin(mapOf("source" to name, "column" to column))

    /** The column with this number, from 1. */
    operator fun get(column: Int) = get("$column")
}

/** A file, from the project's root. The source is called after the file unless it is given a name. */
fun ModelScope.table(file: String, name: String? = null, block: SourceScope.() -> Unit = {}): Table =
    source(name ?: nameAfter(file)) {
        this.file = file
        block()
    }

fun ModelScope.download(url: String, sha256: String, name: String? = null, block: SourceScope.() -> Unit = {}): Table =
    source(name ?: nameAfter(url)) {
        this.url = url
        this.sha256 = sha256
        block()
    }

/** A file inside the Maven artifact `group:artifact:version`. */
fun ModelScope.artifact(
    coordinates: String,
    path: String,
    name: String? = null,
    block: SourceScope.() -> Unit = {},
): Table = source(name ?: nameAfter(path)) {
    artifact = coordinates
    this.path = path
    block()
}

/** The source of this name, which may be inherited, with the block's settings laid over it. */
fun ModelScope.source(name: String, block: SourceScope.() -> Unit = {}): Table {
    sourceNames += name
    set("watershed", mapOf("sources" to mapOf(name to SourceScope().apply(block).keys)))
    return Table(name)
}

private fun ModelScope.nameAfter(address: String): String {
    val stem = Regex("[\\p{L}\\p{N}_-]+").find(address.split('/', '\\').last())?.value ?: "table"
    val name = generateSequence(1) { it + 1 }.map { if (it == 1) stem else "$stem-$it" }.first { it !in sourceNames }
    derivedNames += Node.Text(name, Caller.place())
    return name
}

class SourceScope internal constructor() : Scope(Source::class.java) {
    var file: String? by key()
    var url: String? by key()
    var sha256: String? by key()
    var artifact: String? by key()
    var path: String? by key()
    var format: Source.Format? by key()
    var sheet: String? by key()
    var encoding: String? by key()
    var delimiter: String? by key()
    var decimal: Source.Decimal? by key()
    var skip: Int? by key()
    var header: List<String>? by key()

    /** As in `"1998-01-01"` or `"1998-01-01T06:00"`. */
    var start: String? by key()
    var time: List<String>? by key()
    var dateFormat: String? by key()
    var zone: String? by key()
    var stamp: Source.Stamp? by key()
    var step: Span? by key()
    var missing: List<String>? by key()
    var where: Map<String, String>? by key()
    var outline: String? by key()

    fun point(latitude: Number, longitude: Number) =
        set("point", given("latitude" to latitude, "longitude" to longitude))
}
