/**
 * AI: chat, embeddings and moderation from an OpenAI-compatible service, and a stand-in for tests. Inside the package a
 * failure is an {@link java.io.IOException} whose message is fit to show once the key has been taken out of it.
 */
package basil.runtime.lib.ai;
