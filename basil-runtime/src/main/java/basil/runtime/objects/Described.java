package basil.runtime.objects;

/** An object that writes its own text for {@code DESCRIBE}. */
public interface Described {
    /** Lines that each end in a line break. */
    String description();
}
