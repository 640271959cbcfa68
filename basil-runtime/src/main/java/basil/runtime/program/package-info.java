/** The frame around compiled code: its base class, how a run starts and ends, and how errors reach the user. */
package basil.runtime.program;
