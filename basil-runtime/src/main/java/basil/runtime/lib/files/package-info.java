/** Files: whole files, handles and folders. */
package basil.runtime.lib.files;
