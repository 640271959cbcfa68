/**
 * What one run sees of the machine: its console, environment, working folder and files. All of it hangs off a
 * {@code Context}. Every program loads part of this package, so that part uses no lambda, record or regular expression.
 */
package basil.runtime.host;
