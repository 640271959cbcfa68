package basil.it.bench.workload;

public final class RecordLoop {
    private static final int ROUNDS = 40_000_000;

    private static final class Vehicle {
        double position;
        double speed;
        double charge = 100;
        int riders;
        int stops;
        int charges;
        double fares;
    }

    private RecordLoop() {}

    public static void main(String[] args) {
        Vehicle tram = new Vehicle();
        double dt = 0.1;
        for (int tick = 1; tick <= ROUNDS; tick++) {
            double push;
            if (tram.position < 400) {
                push = 1.2 - tram.riders * 0.004;
                tram.charge -= 0.0002 * tram.speed;
            } else if (tram.speed > 2) {
                push = -1.5;
                tram.charge += 0.00005 * tram.speed;
            } else {
                push = 0.1;
            }
            tram.speed += (push - 0.003 * tram.speed * tram.speed) * dt;
            tram.position += tram.speed * dt;

            if (tram.position >= 500) {
                tram.position = 0;
                tram.speed = 0;
                tram.stops++;
                int boarding = tram.stops * 7 % 31;
                tram.riders = tram.riders / 2 + boarding;
                tram.fares += boarding * 2.5;
                if (tram.charge < 20) {
                    tram.charge = 100;
                    tram.charges++;
                }
            }
        }
        System.out.println(tram.stops);
        System.out.println(tram.charges);
        System.out.println((long) tram.fares);
    }
}
