/** Containers: measuring, searching and changing lists, dictionaries and arrays. */
package basil.runtime.lib.containers;
