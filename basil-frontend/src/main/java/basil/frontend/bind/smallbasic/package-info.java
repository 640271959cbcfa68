/** SmallBASIC's scoping rules, and the lowering of its programs and units to the IR. */
package basil.frontend.bind.smallbasic;
