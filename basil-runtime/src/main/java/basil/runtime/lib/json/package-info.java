/** Data: JSON, on Gson's streaming reader and writer. */
package basil.runtime.lib.json;
