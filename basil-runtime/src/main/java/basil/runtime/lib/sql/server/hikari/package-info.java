/** The pool, on HikariCP. It is loaded beside that library, and only {@code Pool.Maker} leads here. */
package basil.runtime.lib.sql.server.hikari;
