/** Programs far beyond the limits of a JVM method or class, which must still compile to small methods and run right. */
package basil.it.size;
