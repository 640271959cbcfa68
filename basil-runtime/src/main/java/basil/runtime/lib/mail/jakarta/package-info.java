/** Mail through Jakarta Mail. It is loaded beside that library, and only {@code Mailer} leads here. */
package basil.runtime.lib.mail.jakarta;
