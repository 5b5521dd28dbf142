package org.hydrobuild.export;

import java.util.List;

/** A setting of an operator, as an {@code AttributeProto}. */
record Attribute(String name, List<Integer> values, boolean list) {
    static Attribute of(String name, int value) {
        return new Attribute(name, List.of(value), false);
    }

    static Attribute listOf(String name, Integer... values) {
        return new Attribute(name, List.of(values), true);
    }

    Message message() {
        Message message = new Message().text(1, name).number(20, list ? 7 : 2);
        values.forEach(value -> message.number(list ? 8 : 3, value));
        return message;
    }
}
