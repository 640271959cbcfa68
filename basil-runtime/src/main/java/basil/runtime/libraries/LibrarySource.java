package basil.runtime.libraries;

import java.io.IOException;

/** The service through which a host lets a run fetch libraries. Any thread may call it. */
public interface LibrarySource {
    /** A loader of the library's classes, which is the same each time. The exception's message is for the user. */
    ClassLoader open(OnDemand library) throws IOException;
}
