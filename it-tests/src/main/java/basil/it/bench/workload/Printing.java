package basil.it.bench.workload;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;

public final class Printing {
    private Printing() {}

    public static void main(String[] args) throws IOException {
        BufferedWriter out = new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8));
        long seed = 13;
        long shipped = 0;
        for (int order = 1; order <= 1_000_000; order++) {
            seed = seed * 16807 % 2147483647;
            int boxes = (int) (seed % 90) + 1;
            double price = seed % 500 + 0.25;
            shipped += boxes;
            out.write("Order " + order + " for customer " + seed + ": " + boxes + " boxes at " + price + ", " + shipped
                    + " so far\n");
        }
        out.flush();
    }
}
