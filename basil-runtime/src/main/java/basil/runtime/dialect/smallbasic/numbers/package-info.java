/** SmallBASIC mathematics: functions, statistics, matrices, geometry and calculus. */
package basil.runtime.dialect.smallbasic.numbers;
