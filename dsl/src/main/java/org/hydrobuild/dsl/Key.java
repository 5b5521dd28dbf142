package org.hydrobuild.dsl;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Describes one key of the language. The YAML reader, its messages and the JSON Schema all come from these. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.RECORD_COMPONENT)
@Internal
public @interface Key {
    /** One sentence on what the key means. */
    String value();

    /** The default, as YAML. A key with no default is required, unless it is nullable. */
    String orElse() default "";

    /** The least number allowed; in a list, for each item. */
    double atLeast() default Double.NEGATIVE_INFINITY;

    /** The greatest number allowed. */
    double atMost() default Double.POSITIVE_INFINITY;

    /** What a number must exceed. */
    double above() default Double.NEGATIVE_INFINITY;

    /** What a number must stay under. */
    double below() default Double.POSITIVE_INFINITY;
}
