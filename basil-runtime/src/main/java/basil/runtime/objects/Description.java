package basil.runtime.objects;

import basil.runtime.value.MemberTable;

/** Lays out what {@code DESCRIBE} says about an object. */
public final class Description {
    private final String heading;
    private final StringBuilder properties = new StringBuilder();
    private final StringBuilder methods = new StringBuilder();

    public Description(String typeName, String summary) {
        heading = typeName + " — v1.0\n" + summary + "\n";
    }

    public void property(String name, String type) {
        property(name, type, true);
    }

    public void property(String name, String type, boolean isWritable) {
        properties.append("  " + name + " : " + type + (isWritable ? " RW\n" : " RO\n"));
    }

    public void method(MemberTable.Method method, String result) {
        methods.append("  " + method.name() + "(" + String.join(", ", method.parameters()) + ") -> " + result + "\n");
    }

    @Override
    public String toString() {
        return heading
                + (properties.isEmpty() ? "" : "Properties:\n" + properties)
                + (methods.isEmpty() ? "" : "Methods:\n" + methods);
    }
}
