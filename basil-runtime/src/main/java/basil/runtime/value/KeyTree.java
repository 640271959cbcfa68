package basil.runtime.value;

import org.jspecify.annotations.Nullable;

/**
 * The sequences of keys that a reader of data has met, so that dictionaries with the same keys share them. A node stands
 * for the keys on the way to it from the root. The limits keep a search short, whatever the data.
 */
public final class KeyTree {
    private static final int MOST_KEYS = 32;
    private static final int MOST_BRANCHES = 16;

    private final @Nullable KeyTree parent;
    private final String key;
    private final int size;
    private @Nullable KeyTree firstBranch;
    private @Nullable KeyTree nextSibling;
    private @Nullable KeyTable table;

    public KeyTree() {
        this(null, "");
    }

    private KeyTree(@Nullable KeyTree parent, String key) {
        this.parent = parent;
        this.key = key;
        this.size = parent == null ? 0 : parent.size + 1;
    }

    public int size() {
        return size;
    }

    /** These keys and one more. Null if it is among them already, or if a limit is reached. */
    public @Nullable KeyTree with(String next) {
        int branches = 0;
        for (KeyTree branch = firstBranch; branch != null; branch = branch.nextSibling) {
            if (branch.key.equals(next)) {
                return branch;
            }
            branches++;
        }
        if (branches == MOST_BRANCHES || size == MOST_KEYS || contains(next)) {
            return null;
        }
        KeyTree branch = new KeyTree(this, next);
        branch.nextSibling = firstBranch;
        firstBranch = branch;
        return branch;
    }

    /** A dictionary with these keys. It takes over {@code values}, which may have room to spare. */
    public BasilDict dictionary(@Nullable Object[] values) {
        if (table == null) {
            String[] keys = new String[size];
            for (KeyTree node = this; node.parent != null; node = node.parent) {
                keys[node.size - 1] = node.key;
            }
            table = KeyTable.shared(keys);
        }
        return new BasilDict(table, values);
    }

    private boolean contains(String wanted) {
        return parent != null && (key.equals(wanted) || parent.contains(wanted));
    }
}
