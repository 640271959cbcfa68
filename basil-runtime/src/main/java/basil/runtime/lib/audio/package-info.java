/**
 * Audio and MIDI: playing, recording, monitoring and capturing, on {@code javax.sound}. Each is a {@code Job}, which a
 * {@code Transport} runs and can stop. Inside the package a failure is an {@link java.io.IOException} whose message is
 * fit to show.
 */
package basil.runtime.lib.audio;
