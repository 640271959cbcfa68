/** Control flow: choosing a value by a condition. */
package basil.runtime.lib.choice;
