package basil.runtime.catalogue;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says that the built-ins of a class only compute a result, so that a call whose result is dropped is a mistake. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Pure {}
