/** SmallBASIC system: the environment, other programs, and facts about the run. */
package basil.runtime.dialect.smallbasic.system;
