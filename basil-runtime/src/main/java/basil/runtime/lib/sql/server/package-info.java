/** PostgreSQL, MySQL and MariaDB: their URLs, drivers and connections, and the pools of a web server. */
package basil.runtime.lib.sql.server;
