/** System: the environment, other programs, the command line and the clock. */
package basil.runtime.lib.system;
