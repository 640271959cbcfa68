/**
 * Basil inside a Java program. Start with {@link basil.codegen.api.ScriptCompiler}, or with the {@code javax.script}
 * engine named {@code basil}.
 *
 * <p>This is no sandbox. A script can read and write files, start processes and call any Java class, with all the rights
 * of its host.
 */
package basil.codegen.api;
