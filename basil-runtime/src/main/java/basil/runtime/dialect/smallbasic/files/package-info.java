/** SmallBASIC files: numbered files, whole files and folders. */
package basil.runtime.dialect.smallbasic.files;
