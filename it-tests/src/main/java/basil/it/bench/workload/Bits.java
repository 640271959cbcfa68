package basil.it.bench.workload;

public final class Bits {
    private int state = (int) 2463534242L;

    private Bits() {}

    private int nextByte() {
        state ^= state << 13;
        state ^= state >>> 17;
        state ^= state << 5;
        return state & 255;
    }

    private static int countBits(int bits) {
        int count = 0;
        for (int n = bits; n != 0; n &= n - 1) {
            count++;
        }
        return count;
    }

    private static int queens(int all, int columns, int left, int right) {
        if (columns == all) {
            return 1;
        }
        int found = 0;
        int free = all & ~(columns | left | right);
        while (free != 0) {
            int spot = free & -free;
            free ^= spot;
            found += queens(all, columns | spot, ((left | spot) << 1) & all, (right | spot) >>> 1);
        }
        return found;
    }

    public static void main(String[] args) {
        int[] table = new int[256];
        for (int i = 0; i < table.length; i++) {
            int entry = i;
            for (int k = 0; k < 8; k++) {
                entry = (entry & 1) == 1 ? 0xEDB88320 ^ (entry >>> 1) : entry >>> 1;
            }
            table[i] = entry;
        }
        Bits random = new Bits();
        int crc = -1;
        long ones = 0;
        for (int i = 0; i < 20_000_000; i++) {
            int next = random.nextByte();
            crc = table[(crc ^ next) & 255] ^ (crc >>> 8);
            ones += countBits(next);
        }
        System.out.println(Integer.toUnsignedLong(~crc));
        System.out.println(ones);
        System.out.println(queens((1 << 14) - 1, 0, 0, 0));
    }
}
