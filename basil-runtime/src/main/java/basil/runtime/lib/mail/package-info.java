/** The type {@code MAIL_SMTP}. What needs Jakarta Mail lies in the package below, behind {@code Mailer}. */
package basil.runtime.lib.mail;
