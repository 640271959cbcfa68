package basil.runtime.interop;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a method of Java's collections does with an argument that it compares with what the container holds. */
public enum Lookup {
    /** Looks for it among the elements, or the keys. */
    FIND,
    /** Looks for it among a map's values. */
    FIND_VALUE,
    /** Looks for each of its elements. */
    FIND_ALL,
    /** Compares it with sorted elements or keys. */
    ORDER,
    /** Stores it, unless the container has it and takes no duplicates. */
    ADD,
    /** Stores each of its elements so. */
    ADD_ALL;

    /** Null for any other argument. The container is the receiver, or the first argument of a static method. */
    public static @Nullable Lookup of(Target target, int position) {
        Class<?> parameter = target.parameters().get(position);
        if (target.form() != Target.Form.METHOD || (parameter != Object.class && parameter != Collection.class)) {
            return null;
        } else if (target.isStatic()) {
            String method = target.owner() == Collections.class && position == 1 ? target.name() : "";
            return method.equals("frequency") ? FIND : method.equals("binarySearch") ? ORDER : null;
        } else if (Map.class.isAssignableFrom(target.owner())) {
            return ofMap(target, position);
        }
        return Collection.class.isAssignableFrom(target.owner()) ? ofCollection(target.name()) : null;
    }

    private static @Nullable Lookup ofMap(Target target, int position) {
        boolean isKey = position == 0;
        return switch (target.name()) {
            case "get", "getOrDefault", "containsKey", "computeIfPresent" -> isKey ? FIND : null;
            case "put", "putIfAbsent", "merge", "compute", "computeIfAbsent" -> isKey ? ADD : null;
            case "containsValue", "contains" -> FIND_VALUE;
            case "remove" -> isKey ? FIND : FIND_VALUE;
            case "replace" -> isKey ? FIND : position < target.parameters().size() - 1 ? FIND_VALUE : null;
            case "headMap", "tailMap", "subMap" -> ORDER;
            case "floorKey", "ceilingKey", "lowerKey", "higherKey" -> ORDER;
            case "floorEntry", "ceilingEntry", "lowerEntry", "higherEntry" -> ORDER;
            default -> null;
        };
    }

    private static @Nullable Lookup ofCollection(String method) {
        return switch (method) {
            case "contains", "indexOf", "lastIndexOf", "search" -> FIND;
            case "remove", "removeElement", "removeFirstOccurrence", "removeLastOccurrence" -> FIND;
            case "floor", "ceiling", "lower", "higher", "headSet", "tailSet", "subSet" -> ORDER;
            case "containsAll", "removeAll", "retainAll" -> FIND_ALL;
            case "add", "offer" -> ADD;
            case "addAll" -> ADD_ALL;
            default -> null;
        };
    }
}
