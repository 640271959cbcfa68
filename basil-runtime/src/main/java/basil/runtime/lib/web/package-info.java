/** Web pages: the parameters of a request. */
package basil.runtime.lib.web;
