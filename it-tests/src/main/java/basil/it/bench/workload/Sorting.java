package basil.it.bench.workload;

public final class Sorting {
    private Sorting() {}

    private static void scramble(double[] a, int n) {
        long seed = 42;
        for (int i = 1; i <= n; i++) {
            seed = seed * 16807 % 2147483647;
            a[i] = seed / 1000.0;
        }
    }

    private static void exchange(double[] a, int i, int j) {
        double t = a[i];
        a[i] = a[j];
        a[j] = t;
    }

    private static void quickSort(double[] a, int low, int high) {
        if (low >= high) {
            return;
        }
        double pivot = a[(low + high) / 2];
        int i = low;
        int j = high;
        while (i <= j) {
            while (a[i] < pivot) {
                i++;
            }
            while (a[j] > pivot) {
                j--;
            }
            if (i <= j) {
                exchange(a, i, j);
                i++;
                j--;
            }
        }
        quickSort(a, low, j);
        quickSort(a, i, high);
    }

    private static void siftDown(double[] a, int root, int last) {
        while (root * 2 <= last) {
            int child = root * 2;
            if (child < last && a[child] < a[child + 1]) {
                child++;
            }
            if (a[root] >= a[child]) {
                return;
            }
            exchange(a, root, child);
            root = child;
        }
    }

    private static void heapSort(double[] a, int n) {
        for (int root = n / 2; root >= 1; root--) {
            siftDown(a, root, n);
        }
        for (int last = n; last >= 2; last--) {
            exchange(a, 1, last);
            siftDown(a, 1, last - 1);
        }
    }

    public static void main(String[] args) {
        int size = 1_500_000;
        double[] quick = new double[size + 1];
        double[] heap = new double[size + 1];
        scramble(quick, size);
        scramble(heap, size);
        quickSort(quick, 1, size);
        heapSort(heap, size);

        int agreed = 0;
        for (int k = 1; k <= size; k++) {
            if (quick[k] == heap[k]) {
                agreed++;
            }
        }
        System.out.println(agreed);
        System.out.println((long) Math.floor(quick[size / 2]));
    }
}
