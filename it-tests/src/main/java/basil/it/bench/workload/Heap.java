package basil.it.bench.workload;

import java.util.Arrays;

public final class Heap {
    private static final int ROUNDS = 120;

    /** The root is at index 1. */
    private int[] items = new int[16];

    private int size;

    private Heap() {}

    private void exchange(int i, int j) {
        int kept = items[i];
        items[i] = items[j];
        items[j] = kept;
    }

    private void siftUp(int child) {
        while (child > 1 && items[child / 2] > items[child]) {
            exchange(child / 2, child);
            child /= 2;
        }
    }

    private void siftDown(int parent) {
        int child = parent * 2;
        if (child > size) {
            return;
        }
        if (child < size && items[child + 1] < items[child]) {
            child++;
        }
        if (items[child] < items[parent]) {
            exchange(parent, child);
            siftDown(child);
        }
    }

    private void push(int value) {
        if (size + 1 == items.length) {
            items = Arrays.copyOf(items, 2 * items.length);
        }
        items[++size] = value;
        siftUp(size);
    }

    private int pop() {
        exchange(1, size);
        int smallest = items[size--];
        siftDown(1);
        return smallest;
    }

    public static void main(String[] args) {
        Dice dice = new Dice(47);
        long cost = 0;
        long length = 0;
        for (int pass = 1; pass <= ROUNDS; pass++) {
            Heap ropes = new Heap();
            for (int i = 0; i < 10_000; i++) {
                ropes.push(dice.roll(10_000) + 1);
            }
            while (ropes.size > 1) {
                int joined = ropes.pop() + ropes.pop();
                cost += joined;
                ropes.push(joined);
            }
            length += ropes.pop();
        }
        System.out.println(cost);
        System.out.println(length);
    }
}
