/** SmallBASIC system: the environment, other programs, and facts about the run. */
package basil.runtime.lib.smallbasic.system;
