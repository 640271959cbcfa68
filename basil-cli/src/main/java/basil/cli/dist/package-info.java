/** Writes the files of the distribution that come from the compiler's own tables. It runs at build time only. */
package basil.cli.dist;
