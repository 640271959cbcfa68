package basil.runtime.value;

/** An object of the runtime whose items {@code FOR EACH} takes one at a time. */
public interface Walkable {
    Foreign.Cursor walk();
}
