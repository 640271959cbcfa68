/** The built-in web server: pages and static files from one folder, on the JDK's HTTP server. */
package basil.cli.serve;
