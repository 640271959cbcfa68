package basil.runtime.catalogue;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public static method a built-in. Its Java signature is its type and its Javadoc is its manual entry.
 *
 * <p>Overloads share a name. Among those with the same number of parameters the last one declared defines the meaning;
 * the others are short cuts, chosen only when the argument types match exactly, and must give the same result.
 *
 * <p>One overload carries the Javadoc. It ends with a {@code pre} block of code that holds a whole program, then
 * optionally a line {@code --- in} and its input, then a line {@code --- out} and its exact output. The entry's topic
 * is what stands before the colon in the package's Javadoc.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Builtin {
    /** The name in upper case, with its sigil. */
    String value();

    /** Further names for the same built-in. */
    String[] aliases() default {};

    /** The dialects that have it, if it is not Basil's. Its example is written in the first. */
    String[] dialects() default {};

    /** Whether the name belongs to the language's core. A program's own names win over all other built-ins. */
    boolean core() default false;
}
