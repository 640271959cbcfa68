package basil.runtime.catalogue;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a public method that the compiler calls on its own account, to carry out an operator or a statement. The
 * build gives it a constant in {@code SupportMethod}. An instance method takes its receiver as the first parameter.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Support {}
