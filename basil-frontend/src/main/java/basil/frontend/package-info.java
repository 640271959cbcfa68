/** The front end's entry point: source text in, typed IR and diagnostics out. */
package basil.frontend;
