package basil.runtime.lib.audio;

import basil.runtime.host.Context;
import basil.runtime.host.FileFaults;
import java.io.IOException;
import java.nio.file.Path;

/** A file, with the name by which the program knows it. */
record NamedFile(String name, Path path) {
    static NamedFile in(Context context, String name) {
        return new NamedFile(name, context.resolve(name));
    }

    /** The verb reads like "read". */
    IOException cannot(String verb, IOException fault) {
        return new IOException("cannot " + verb + " \"" + name + "\": " + FileFaults.reason(fault), fault);
    }
}
