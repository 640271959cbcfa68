/** Line-numbered BASIC: what its statements call, and the built-ins that its dialects have in common. */
package basil.runtime.dialect.numbered;
