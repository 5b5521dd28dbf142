package org.hydrobuild.dsl.builder;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collections;
import org.hydrobuild.dsl.ModelSpec;
import org.hydrobuild.dsl.syntax.Caller;
import org.hydrobuild.dsl.syntax.HasTree;
import org.hydrobuild.dsl.syntax.Node;
import org.hydrobuild.dsl.syntax.Overlay;
import org.hydrobuild.dsl.syntax.Shape;
import org.hydrobuild.dsl.syntax.Unbinder;
import org.hydrobuild.dsl.syntax.YamlWriter;
import org.jspecify.annotations.Nullable;

/**
 * What stands behind every {@link Builder}, so that a new key takes one line in an interface. A method with one
 * parameter sets the key of its name; one with two adds a named entry to the map of its name, or of its plural.
 */
final class TreeBuilder implements InvocationHandler {
    private final Class<?> builder;
    private final Shape.Keys shape;
    private final Node.Mapping keys;

    private TreeBuilder(Class<?> builder, Node.Mapping keys) {
        this.builder = builder;
        this.shape = new Shape.Keys(recordOf(builder));
        this.keys = keys;
    }

    static <B> B start(Class<B> builder) {
        return builder.cast(new TreeBuilder(builder, Node.Mapping.empty(Caller.place())).proxy());
    }

    /** A builder with one key set that no method offers. */
    static <B> B start(Class<B> builder, String key, Object value) {
        Node.Mapping empty = Node.Mapping.empty(Caller.place());
        return builder.cast(new TreeBuilder(builder, empty).set(key, value));
    }

    private static Class<?> recordOf(Class<?> builder) {
        return Arrays.stream(builder.getGenericInterfaces())
                .filter(ParameterizedType.class::isInstance)
                .map(type -> (Class<?>) ((ParameterizedType) type).getActualTypeArguments()[0])
                .findFirst()
                .orElseThrow();
    }

    private Object proxy() {
        return Proxy.newProxyInstance(builder.getClassLoader(), new Class<?>[] {builder, HasTree.class}, this);
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        }
        String name = method.getName();
        return switch (name) {
            case "tree" -> tree();
            case "toString" -> YamlWriter.inline(tree());
            case "hashCode" -> System.identityHashCode(proxy);
            case "equals" -> proxy == arguments[0];
            case "with" -> over(((TreeBuilder) Proxy.getInvocationHandler(arguments[0])).keys);
            case "without" -> set((String) arguments[0], null);
            case "extend" -> set("extends", arguments[0]);
            default ->
                arguments.length == 1
                        ? set(name, arguments[0])
                        : set(
                                shape.fields().containsKey(name) ? name : name + "s",
                                Collections.singletonMap(arguments[0], arguments[1]));
        };
    }

    private Node tree() {
        return Unbinder.isOption(shape.type())
                ? Node.Mapping.empty(keys.place()).with(shape.name(), keys)
                : keys;
    }

    private Object set(String key, @Nullable Object value) {
        return new TreeBuilder(builder, Overlay.ofKey(shape, keys, key, Unbinder.tree(value, Caller.place()))).proxy();
    }

    private Object over(Node.Mapping other) {
        Node merged =
                shape.type() == ModelSpec.class ? Overlay.ofModels(keys, other) : Overlay.merge(shape, keys, other);
        return new TreeBuilder(builder, (Node.Mapping) merged).proxy();
    }
}
