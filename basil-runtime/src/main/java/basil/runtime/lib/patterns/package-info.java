/** Patterns: searching and replacing with regular expressions. */
package basil.runtime.lib.patterns;
