package basil.runtime.catalogue;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Promises that a method does not keep or return this argument or anything inside it, and stores nothing new in it,
 * other than as {@link Element} says. Inference can then keep what it knows about the argument's contents.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.PARAMETER)
public @interface Borrowed {}
