/** Classic BASIC: the files, keys and screen of Microsoft's BASICs, which Viper has too. */
package basil.runtime.dialect.classic;
