package basil.it.bench.workload;

public final class Records {
    private static final class Ball {
        double x;
        double y;
        double speedX;
        double speedY;
        int bounces;
    }

    private Records() {}

    private static void advance(Ball b, double dt) {
        b.speedY -= 9.8 * dt;
        b.x += b.speedX * dt;
        b.y += b.speedY * dt;
    }

    public static void main(String[] args) {
        Ball[] balls = new Ball[1000];
        for (int i = 1; i <= balls.length; i++) {
            Ball b = new Ball();
            b.x = i / 11.0;
            b.y = 10 + i / 20.0;
            b.speedX = 1 + i / 100.0;
            balls[i - 1] = b;
        }

        for (int tick = 1; tick <= 160_000; tick++) {
            for (Ball b : balls) {
                advance(b, 0.01);
                if (b.x < 0 || b.x > 100) {
                    b.speedX = -b.speedX;
                }
                if (b.y < 0 && b.speedY < 0) {
                    b.speedY = -b.speedY;
                    b.bounces++;
                }
            }
        }

        long bounces = 0;
        double spread = 0;
        for (Ball b : balls) {
            bounces += b.bounces;
            spread += b.x;
        }
        System.out.println(bounces);
        System.out.println((long) Math.floor(spread));
    }
}
