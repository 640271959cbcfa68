/** A run as a web page: its output as a response, and the Common Gateway Interface (RFC 3875). */
package basil.runtime.web;
