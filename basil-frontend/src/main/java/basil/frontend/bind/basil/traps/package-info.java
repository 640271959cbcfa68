/**
 * Warnings about legal Basil that surprises, found in a file's bound IR. They change nothing, and run before inference, so
 * they are the same under {@code --no-optimize} and cover functions that nothing calls.
 */
package basil.frontend.bind.basil.traps;
