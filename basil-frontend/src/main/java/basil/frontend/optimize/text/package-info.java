/** Passes that avoid making, copying and scanning Strings. */
package basil.frontend.optimize.text;
