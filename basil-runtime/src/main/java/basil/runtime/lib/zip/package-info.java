/** Data: ZIP archives, on the JDK's classes. */
package basil.runtime.lib.zip;
