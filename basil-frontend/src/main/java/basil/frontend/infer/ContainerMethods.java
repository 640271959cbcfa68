package basil.frontend.infer;

import basil.frontend.ir.Kinds;
import basil.frontend.ir.Type;
import basil.frontend.ir.Type.Basic;
import basil.runtime.catalogue.SupportMethod;

/** The runtime's methods for one kind of container. */
final class ContainerMethods {

    private ContainerMethods() {}

    /** Makes an array from its bounds, or an empty list or dictionary. */
    static SupportMethod maker(Type container) {
        return switch (container.kinds()) {
            case Kinds.INT_ARRAY -> SupportMethod.INT_ARRAY_DIM;
            case Kinds.FLOAT_ARRAY -> SupportMethod.FLOAT_ARRAY_DIM;
            case Kinds.STRING_ARRAY -> SupportMethod.STRING_ARRAY_DIM;
            case Kinds.OBJECT_ARRAY -> SupportMethod.OBJECT_ARRAY_DIM;
            case Kinds.LIST -> SupportMethod.BASIL_LIST_EMPTY;
            case Kinds.DICT -> SupportMethod.BASIL_DICT_CREATE;
            default -> throw unsuitable(container);
        };
    }

    /** Stores by indices or by a key. */
    static SupportMethod setter(Type container) {
        return switch (container.kinds()) {
            case Kinds.INT_ARRAY -> SupportMethod.INT_ARRAY_SET;
            case Kinds.FLOAT_ARRAY -> SupportMethod.FLOAT_ARRAY_SET;
            case Kinds.STRING_ARRAY -> SupportMethod.STRING_ARRAY_SET;
            case Kinds.OBJECT_ARRAY -> SupportMethod.OBJECT_ARRAY_SET;
            case Kinds.LIST -> SupportMethod.BASIL_LIST_SET;
            case Kinds.DICT -> SupportMethod.DICT_VALUE_PUT;
            default -> throw unsuitable(container);
        };
    }

    /** Reads by indices or by a key. */
    static SupportMethod getter(Type container, Type contents) {
        return switch (container.kinds()) {
            case Kinds.INT_ARRAY -> SupportMethod.INT_ARRAY_GET;
            case Kinds.FLOAT_ARRAY -> SupportMethod.FLOAT_ARRAY_GET;
            case Kinds.STRING_ARRAY -> SupportMethod.STRING_ARRAY_GET;
            case Kinds.OBJECT_ARRAY -> SupportMethod.OBJECT_ARRAY_GET;
            case Kinds.LIST ->
                unboxing(
                        contents,
                        SupportMethod.BASIL_LIST_GET_INT,
                        SupportMethod.BASIL_LIST_GET_FLOAT,
                        SupportMethod.BASIL_LIST_GET);
            case Kinds.DICT ->
                unboxing(
                        contents,
                        SupportMethod.DICT_VALUE_GET_INT,
                        SupportMethod.DICT_VALUE_GET_FLOAT,
                        SupportMethod.DICT_VALUE_GET);
            default -> throw unsuitable(container);
        };
    }

    /** Reads by the position in a walk, counted from 0. */
    static SupportMethod walker(Type container, Type contents) {
        return switch (container.kinds()) {
            case Kinds.INT_ARRAY -> SupportMethod.INT_ARRAY_AT;
            case Kinds.FLOAT_ARRAY -> SupportMethod.FLOAT_ARRAY_AT;
            case Kinds.STRING_ARRAY -> SupportMethod.STRING_ARRAY_AT;
            case Kinds.OBJECT_ARRAY -> SupportMethod.OBJECT_ARRAY_AT;
            case Kinds.LIST ->
                unboxing(
                        contents,
                        SupportMethod.BASIL_LIST_AT_INT,
                        SupportMethod.BASIL_LIST_AT_FLOAT,
                        SupportMethod.BASIL_LIST_AT);
            default -> throw unsuitable(container);
        };
    }

    static SupportMethod unboxing(Type contents, SupportMethod ofInts, SupportMethod ofFloats, SupportMethod boxed) {
        return contents == Basic.INT ? ofInts : contents == Basic.FLOAT ? ofFloats : boxed;
    }

    private static IllegalArgumentException unsuitable(Type container) {
        return new IllegalArgumentException("there is no such method for " + Kinds.describe(container.kinds()));
    }
}
