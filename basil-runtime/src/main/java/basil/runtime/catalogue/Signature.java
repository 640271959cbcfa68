package basil.runtime.catalogue;

import java.util.List;
import java.util.Set;

/**
 * One runtime method. Types are JVM descriptors.
 *
 * @param name the built-in's name, or {@code Class.method} for a {@link Support} method
 * @param owner the internal name of the declaring class
 * @param descriptor the method's own descriptor, with its context and without its receiver
 * @param parameters what a caller supplies: with the receiver, without the context. The last one of a variadic
 *     method has the type of one element.
 */
public record Signature(
        String name,
        String owner,
        String method,
        String descriptor,
        List<Parameter> parameters,
        Set<Trait> traits,
        Meaning meaning) {

    /** A fact about the method as a whole. */
    public enum Trait {
        /** See {@link Builtin#core}. */
        CORE,
        /** See {@link Pure}. */
        PURE,
        /** See {@link Fallible}. */
        FALLIBLE,
        /** An instance method. */
        VIRTUAL,
        /** The first Java parameter is the run's context. */
        CONTEXT,
        /** The last Java parameter is {@code Object...}. */
        VARIADIC,
        /** See {@link Element}. */
        RETURNS_ELEMENT,
        /** This and the next four: see {@link Element.Result}. */
        RETURNS_ONE_OR_DEFAULT,
        RETURNS_LIST,
        RETURNS_KEYS,
        RETURNS_SUM,
        RETURNS_COPY
    }

    /** What the method does with an argument. */
    public enum Use {
        UNKNOWN,
        /** See {@link Borrowed}. */
        BORROWED,
        /** See {@link Element}. */
        ELEMENT
    }

    /** One value that the caller supplies. */
    public record Parameter(String name, String type, Use use) {}

    public String result() {
        return descriptor.substring(descriptor.indexOf(')') + 1);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public boolean accepts(int argumentCount) {
        return has(Trait.VARIADIC) ? argumentCount >= parameters.size() - 1 : argumentCount == parameters.size();
    }

    /** The parameter that receives the argument at {@code position}. */
    public Parameter parameterAt(int position) {
        return parameters.get(Math.min(position, parameters.size() - 1));
    }
}
