/**
 * The build step that reads the runtime's sources and writes the signature table, the manual and the reference pages.
 * It is left out of the runtime's jar.
 */
package basil.runtime.catalogue.generator;
