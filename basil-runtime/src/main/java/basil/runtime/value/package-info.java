/**
 * Basil's values and the operators on them. A value of type Any is a {@code Long}, {@code Double}, {@code Boolean},
 * {@code String}, {@code null}, or an instance of one of the classes here.
 */
package basil.runtime.value;
