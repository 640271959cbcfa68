package basil.runtime.catalogue;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Tells the optimiser what a method computes, so that it can reason about the result or do without the call. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Means {
    Meaning value();
}
