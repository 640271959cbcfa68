package basil.it.bench.workload;

public final class TeleGrid {
    private static final int ROUNDS = 35_000;
    private static final int N = 30;

    private final int[][] height = new int[N][N];
    private final int[][] cost = new int[N][N];
    private int seed = 1;

    private TeleGrid() {
        for (int[] row : height) {
            for (int y = 0; y < N; y++) {
                row[y] = random() % 50;
            }
        }
    }

    private int random() {
        seed = (seed * 75 + 74) % 65537;
        return seed;
    }

    private void storm() {
        for (int drop = 1; drop <= 20; drop++) {
            int x = random() % N;
            int y = random() % N;
            height[x][y] = (height[x][y] + drop) % 50;
        }
    }

    private int cheapest() {
        cost[0][0] = height[0][0];
        for (int x = 1; x < N; x++) {
            cost[x][0] = cost[x - 1][0] + height[x][0];
            cost[0][x] = cost[0][x - 1] + height[0][x];
        }
        for (int x = 1; x < N; x++) {
            for (int y = 1; y < N; y++) {
                cost[x][y] = Math.min(cost[x - 1][y], cost[x][y - 1]) + height[x][y];
            }
        }
        return cost[N - 1][N - 1];
    }

    private int countPeaks() {
        int peaks = 0;
        for (int x = 1; x < N - 1; x++) {
            for (int y = 1; y < N - 1; y++) {
                int v = height[x][y];
                if (v > height[x - 1][y] && v > height[x + 1][y] && v > height[x][y - 1] && v > height[x][y + 1]) {
                    peaks++;
                }
            }
        }
        return peaks;
    }

    public static void main(String[] args) {
        TeleGrid land = new TeleGrid();
        int total = 0;
        int peaks = 0;
        for (int round = 1; round <= ROUNDS; round++) {
            land.storm();
            total += land.cheapest();
            peaks += land.countPeaks();
        }
        System.out.println(total);
        System.out.println(peaks);
    }
}
