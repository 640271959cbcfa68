package basil.frontend.ir.verify;

/** The forms that the IR passes through. In each, the graph is sound and every name refers to something that exists. */
public enum Form {
    /** Operators are generic. A local may be read before it is written if it has a starting value. */
    BOUND,
    /** As bound, and no local is read before it is written. */
    INITIALIZED,
    /** As initialised, but operators are typed, and each operand has the very type that its operator takes. */
    TYPED
}
