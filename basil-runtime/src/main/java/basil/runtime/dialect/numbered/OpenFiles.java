package basil.runtime.dialect.numbered;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;
import basil.runtime.host.Resource;
import basil.runtime.lib.files.FileTable;

/** The files that a program has open, by their numbers. */
public final class OpenFiles extends FileTable<OpenFiles.Opened> {
    /** One open file. */
    public abstract static class Opened extends Channel implements Resource {}

    public static OpenFiles of(Context context) {
        OpenFiles known = context.findPart(OpenFiles.class);
        return known != null ? known : context.addPart(OpenFiles.class, new OpenFiles());
    }

    @Support
    public static Channel channel(Context context, long number) {
        return get(context, number, Opened.class);
    }

    @Support
    public static void close(Context context, long number) {
        of(context).close(number);
    }

    @Support
    public static void closeAll(Context context) {
        of(context).close();
    }

    /** {@code kind} is the one kind of file that the dialect opens. */
    public static <T extends Opened> T get(Context context, long number, Class<T> kind) {
        Opened file = of(context).find(number);
        if (file == null) {
            throw Faults.of(Faults.BAD_FILE_NUMBER, "no file is open as #" + number);
        }
        return kind.cast(file);
    }
}
