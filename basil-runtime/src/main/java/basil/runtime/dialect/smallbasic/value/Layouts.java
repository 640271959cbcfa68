package basil.runtime.dialect.smallbasic.value;

import basil.runtime.catalogue.Support;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The hidden classes of one run of a program: a tree of layouts, in which each edge adds a member. The compiler numbers
 * the members of each program on their own, and no map passes from one program to another.
 */
public final class Layouts {
    /** No name has it, since only those in ASCII are members. */
    public static final String SEPARATOR = "\u0080";
    /** Past these limits a map has a layout of its own. */
    private static final int MOST_MEMBERS = 64;

    private static final int MOST_LAYOUTS = 4096;
    private static final int MOST_POSITIONS = 1 << 20;

    /** Room for more values than this is made only when they come. */
    private static final int MOST_FORESEEN = 16;

    static final class Node {
        private static final Node[] NO_CHILDREN = {};

        final Layout layout;

        /** The size that the first map to come this way went on to have. */
        private int foreseenSize;

        /** The positions that it then needed. */
        int foreseenSpan;

        private final @Nullable Node parent;
        private @Nullable Node[] children = NO_CHILDREN;

        Node(Layout layout, @Nullable Node parent) {
            this.layout = layout;
            this.parent = parent;
        }
    }

    private final Node root = new Node(Layout.empty(), null);
    private final String[] names;
    private int count;

    private Layouts(String[] names) {
        this.names = names;
        root.layout.learnAll(names);
    }

    /** The names of the members come in the order of their numbers, joined by {@link #SEPARATOR}. */
    @Support
    public static Object create(String names) {
        return new Layouts(names.split(SEPARATOR, -1));
    }

    @Support
    public static Object emptyMap(Object layouts) {
        return new Table(((Layouts) layouts).root.layout);
    }

    /** Where adding an absent member leads from a layout of {@code size} keys; null if that is outside the tree. */
    @Nullable
    Node after(Layout layout, int size, String name, int member) {
        Node node = size == 0 ? root : layout.node;
        if (node == null) {
            return null;
        }
        int number = MemberCodes.number(member);
        Node child = number < node.children.length ? node.children[number] : null;
        return child != null
                        || size == MOST_MEMBERS
                        || (long) count * names.length >= MOST_POSITIONS
                        || count == MOST_LAYOUTS
                ? child
                : branch(node, size + 1, name, member);
    }

    private Node branch(Node node, int size, String name, int member) {
        Node child = new Node(node.layout.with(name, member), node);
        child.layout.node = child;
        child.layout.learnAll(names);
        child.foreseenSize = size;
        child.foreseenSpan = child.layout.span();
        for (Node above = node;
                above != null && above.foreseenSize == size - 1 && size <= MOST_FORESEEN;
                above = above.parent) {
            above.foreseenSize = size;
            above.foreseenSpan = child.foreseenSpan;
        }
        int number = MemberCodes.number(member);
        node.children = Arrays.copyOf(node.children, Math.max(number + 1, node.children.length));
        node.children[number] = child;
        count++;
        return child;
    }
}
