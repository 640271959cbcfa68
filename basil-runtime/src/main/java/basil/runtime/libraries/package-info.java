/** Java libraries that are not shipped: how they are named, and how the runtime gets one when it is first needed. */
package basil.runtime.libraries;
