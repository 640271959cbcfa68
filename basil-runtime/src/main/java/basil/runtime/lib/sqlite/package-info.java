/** Data: SQLite databases, through the xerial driver. */
package basil.runtime.lib.sqlite;
