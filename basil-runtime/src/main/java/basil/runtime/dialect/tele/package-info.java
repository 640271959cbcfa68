/** TeleBASIC: its own functions, hashes and record files. */
package basil.runtime.dialect.tele;
