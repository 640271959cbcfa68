/** The types {@code DATABASE}, {@code DB_POSTGRES} and {@code DB_MYSQL}, as a program sees them. */
package basil.runtime.lib.database;
