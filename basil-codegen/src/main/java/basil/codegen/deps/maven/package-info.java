/** The resolver, on Maven Resolver as MIMA sets it up. It is loaded apart, and only {@code deps.Resolver} leads here. */
package basil.codegen.deps.maven;
