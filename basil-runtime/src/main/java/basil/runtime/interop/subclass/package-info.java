/** Generates the Java classes that {@code CLASS} instances stand behind. Nothing else names ByteBuddy. */
package basil.runtime.interop.subclass;
