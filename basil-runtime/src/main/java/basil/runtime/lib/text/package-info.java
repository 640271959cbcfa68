/** Text: taking Strings apart, putting them together and converting them. Positions count code points. */
package basil.runtime.lib.text;
