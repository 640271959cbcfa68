package basil.runtime.interop;

import basil.runtime.value.MemberTable;

/** Generates classes. It is a service, so that a jar carries the generator only if its program can need it. */
public interface Subclasser {
    /**
     * A subclass or implementation of {@code type} that hands the methods which {@code members} has to an
     * {@link InvocationHandler}. Each constructor takes that first, and then the parameters of the inherited one.
     */
    Class<?> subclass(Class<?> type, MemberTable members);
}
