/** Viper BASIC: the string functions in which it differs from classic BASIC. */
package basil.runtime.dialect.viper;
