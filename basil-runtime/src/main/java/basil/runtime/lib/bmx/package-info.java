/** Objects and types: the two sample types of the Basil reference, which also show how to register one. */
package basil.runtime.lib.bmx;
