/** Graphics: a picture on Java2D, in a window or a PNG file. No other package of the runtime's core names AWT. */
package basil.runtime.lib.graphics;
