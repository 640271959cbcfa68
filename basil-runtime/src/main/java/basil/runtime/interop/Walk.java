package basil.runtime.interop;

import basil.runtime.value.Foreign;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** Takes one element for each pass of a loop, so a source may be endless. */
final class Walk implements Foreign.Cursor {
    private final Iterator<?> elements;
    private int taken;

    Walk(Object source) {
        if (source instanceof Iterable<?> iterable) {
            elements = iterable.iterator();
        } else if (source instanceof BaseStream<?, ?> stream) {
            elements = stream.iterator();
        } else {
            elements = source instanceof Enumeration<?> old ? old.asIterator() : (Iterator<?>) source;
        }
    }

    static boolean canWalk(Object value) {
        return value instanceof Iterable
                || value instanceof Iterator
                || value instanceof BaseStream
                || value instanceof Enumeration;
    }

    @Override
    public int count() {
        return JavaObjects.guarded(elements::hasNext) ? Foreign.Cursor.oneMoreThan(taken) : taken;
    }

    @Override
    public @Nullable Object next() {
        taken++;
        return FromJava.convert(JavaObjects.guarded(elements::next));
    }
}
