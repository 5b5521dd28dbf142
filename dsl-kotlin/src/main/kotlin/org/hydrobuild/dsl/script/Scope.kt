package org.hydrobuild.dsl.script

import org.hydrobuild.dsl.HydroException
import org.hydrobuild.dsl.syntax.Caller
import org.hydrobuild.dsl.syntax.Node
import org.hydrobuild.dsl.syntax.Overlay
import org.hydrobuild.dsl.syntax.Shape
import org.hydrobuild.dsl.syntax.Unbinder
import kotlin.properties.ReadWriteProperty
import kotlin.reflect.KProperty

/** Keeps the members of an outer block out of reach inside an inner one. */
@DslMarker
annotation class HydroBlock

/** The inside of any block. */
@HydroBlock
abstract class Block internal constructor() {
    @Deprecated("a model cannot be defined inside a block; move it to the top level", level = DeprecationLevel.ERROR)
    fun model(name: String, block: ModelScope.() -> Unit): Nothing = error("$name $block")
}

/** A block that sets the keys of one record of the spec. Setting a key to null takes away an inherited value. */
abstract class Scope internal constructor(record: Class<out Record>) : Block() {
    private val shape = Shape.Keys(record)
    internal var keys: Node.Mapping = Node.Mapping.empty(Caller.place())

    /** Acts as if the key had never been set, here, by a parent or by a preset, unless it is set again. */
    fun without(key: String) = set(key, null)

    internal fun set(key: String, value: Any?) {
        keys = Overlay.ofKey(shape, keys, key, Unbinder.tree(if (value is Scope) value.keys else value, Caller.place()))
    }

    /** What an assignment to the property of this name does. */
    internal open fun assign(key: String, value: Any?) = set(key, value)

    /** Adds to a list, so that a loop or a second block loses nothing. */
    internal fun append(key: String, items: List<Node>) =
        set(key, (keys.get(key) as? Node.Sequence)?.items.orEmpty() + items)

    /** Runs a block on what earlier ones left under a key, so that the lists inside it can be added to. */
    internal fun <S : Scope> resume(key: String, scope: S, block: S.() -> Unit) {
        (keys.get(key) as? Node.Mapping)?.let { scope.keys = it }
        set(key, scope.apply(block))
    }
}

/**
 * A property that sets the key of its own name. It cannot be read until it is set in this block: it hides a script's
 * own value of that name, so `zone = zone` would otherwise set nothing, without a word.
 */
internal fun <T : Any> key(written: (T) -> Any = { it }): ReadWriteProperty<Scope, T?> =
    object : ReadWriteProperty<Scope, T?> {
        private var isSet = false
        private var current: T? = null

        override fun getValue(thisRef: Scope, property: KProperty<*>): T? {
            if (isSet) return current
            throw HydroException(
                "`${property.name}` here is the key of this block, which is not set yet; " +
                    "if you mean a value of your own, give that another name",
            )
        }

        override fun setValue(thisRef: Scope, property: KProperty<*>, value: T?) {
            isSet = true
            current = value
            thisRef.assign(property.name, value?.let(written))
        }
    }

/** The settings that were given, at the caller's line. The others are left to parents, presets and defaults. */
internal fun given(vararg settings: Pair<String, Any?>): Node =
    Unbinder.tree(settings.filter { it.second != null }.toMap(), Caller.place())

internal fun option(name: String, vararg settings: Pair<String, Any?>): Node = given(name to given(*settings))
