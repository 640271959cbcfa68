/** What is the same for every database over JDBC: statements, time limits, transactions and rows. An {@code Engine} adds the rest. */
package basil.runtime.lib.sql;
