/**
 * What one run sees of the machine: its console, environment, working folder and files. All of it hangs off a
 * {@code Context}.
 */
package basil.runtime.host;
