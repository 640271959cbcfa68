package basil.runtime.catalogue;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says that a built-in reports failure by its result. Each call must tell {@code host.LastFailure} how it went, so that a
 * program which drops the result gets a warning instead.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Fallible {}
