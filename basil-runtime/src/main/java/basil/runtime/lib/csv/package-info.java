/** Data: CSV to and from JSON, on Apache Commons CSV. */
package basil.runtime.lib.csv;
