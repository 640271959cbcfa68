package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;

/** The value that stands for "not set". */
public enum Nil {
    NIL;

    @Support
    public static Object value() {
        return NIL;
    }

    @Override
    public String toString() {
        return "Nil";
    }
}
