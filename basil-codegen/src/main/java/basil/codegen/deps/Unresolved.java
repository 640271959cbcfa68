package basil.codegen.deps;

import basil.runtime.host.Passwords;

/** A library cannot be had. The message is the reason, for the user. */
public final class Unresolved extends Exception {
    private static final long serialVersionUID = 1;

    private final int position;

    /** {@code position} is that of the coordinate at fault, among those that were asked for. */
    public Unresolved(int position, String reason) {
        super(Passwords.masked(reason));
        this.position = position;
    }

    public int position() {
        return position;
    }
}
