package basil.runtime.catalogue;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a parameter: the argument is stored, unchanged, as an element of the first argument. On a method: the result is
 * made from the first argument's elements, which for a dictionary or a record are its values.
 */
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.PARAMETER, ElementType.METHOD})
public @interface Element {
    /** How a method's result is made. All but the first have a {@link Signature.Trait} named after them. */
    enum Result {
        /** It is one of the elements. */
        ONE,
        /** It is the value under the key in the second argument, or else the third argument. */
        ONE_OR_DEFAULT,
        /** It is a new list of elements. */
        LIST,
        /** It is a new list of keys. */
        KEYS,
        /** It is the sum of the elements. That of an empty list is a Float. */
        SUM,
        /** It is a copy of the same type, which holds the same elements. That of a Java container is a list or a dictionary. */
        COPY
    }

    Result value() default Result.ONE;
}
