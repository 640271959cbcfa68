package basil.runtime.dialect.smallbasic.value;

import basil.runtime.host.Context;

/** A method of a map that the runtime made, such as the window object. */
public interface NativeMethod {
    /** {@code self} is the map, ready to be changed. */
    Object call(Context context, Object self, Object[] arguments);
}
