/** Data: text to and from Base64. */
package basil.runtime.lib.base64;
