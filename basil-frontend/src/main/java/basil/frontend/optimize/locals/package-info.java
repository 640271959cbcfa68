/** Passes that choose which variables hold a program's values. */
package basil.frontend.optimize.locals;
