/** Java: values that come from Java libraries. */
package basil.runtime.lib.java;
