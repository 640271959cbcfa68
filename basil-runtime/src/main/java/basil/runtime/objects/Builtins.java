package basil.runtime.objects;

/**
 * The service interface through which a jar adds built-ins. Each public static method of a provider is one: a program
 * calls it by name, in any letter case and with any sigil, under the rules for calls to Java.
 */
public interface Builtins {}
