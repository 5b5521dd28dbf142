package org.hydrobuild.dsl;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * The first artifact format that can say a key or an enum's option. Such a key is nullable, so that a spec that does not
 * use it leaves it out, and older runtimes still open all that they can run.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
@Internal
public @interface SinceFormat {
    int value();
}
