package basil.it.bench.workload;

public final class DictionaryTree {
    private static final int ROUNDS = 200;

    private static final class Node {
        final int key;
        int count = 1;

        @Nullable
        Node left;

        @Nullable
        Node right;

        Node(int key) {
            this.key = key;
        }
    }

    private DictionaryTree() {}

    private static Node add(@Nullable Node node, int key) {
        if (node == null) {
            return new Node(key);
        }
        if (key < node.key) {
            node.left = add(node.left, key);
        } else if (key > node.key) {
            node.right = add(node.right, key);
        } else {
            node.count++;
        }
        return node;
    }

    private static int countOf(@Nullable Node node, int key) {
        while (node != null) {
            if (key == node.key) {
                return node.count;
            }
            node = key < node.key ? node.left : node.right;
        }
        return 0;
    }

    private static int depth(@Nullable Node node) {
        return node == null ? 0 : 1 + Math.max(depth(node.left), depth(node.right));
    }

    private static int countBetween(@Nullable Node node, int low, int high) {
        if (node == null) {
            return 0;
        }
        if (node.key < low) {
            return countBetween(node.right, low, high);
        }
        if (node.key > high) {
            return countBetween(node.left, low, high);
        }
        return node.count + countBetween(node.left, low, high) + countBetween(node.right, low, high);
    }

    public static void main(String[] args) {
        Dice dice = new Dice(17);
        int found = 0;
        int between = 0;
        int depths = 0;
        for (int pass = 1; pass <= ROUNDS; pass++) {
            Node root = null;
            for (int i = 0; i < 5000; i++) {
                root = add(root, dice.roll(10_000));
            }
            for (int i = 0; i < 5000; i++) {
                found += countOf(root, dice.roll(10_000));
            }
            for (int i = 0; i < 100; i++) {
                int start = dice.roll(9000);
                between += countBetween(root, start, start + 1000);
            }
            depths += depth(root);
        }
        System.out.println(found);
        System.out.println(between);
        System.out.println(depths);
    }
}
