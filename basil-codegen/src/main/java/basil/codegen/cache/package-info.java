/** Keeps compiled programs in the user's cache folder. Nothing here may fail a run: a fault is a miss. */
package basil.codegen.cache;
