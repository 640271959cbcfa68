/** Data: requests to web servers, on the JDK's client. */
package basil.runtime.lib.http;
