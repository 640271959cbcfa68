package basil.it.bench.workload;

import java.util.ArrayList;
import java.util.List;

public final class ClassBlocks {
    private static final int STEPS = 12000;
    private static final int SIZE = 100;

    private record Vec(double x, double y) {
        Vec plus(Vec other) {
            return new Vec(x + other.x, y + other.y);
        }

        Vec times(double k) {
            return new Vec(x * k, y * k);
        }
    }

    private static final class Ball {
        Vec place;
        Vec speed;
        int bounces;

        Ball(Vec place, Vec speed) {
            this.place = place;
            this.speed = speed;
        }

        void move(Vec push) {
            speed = speed.plus(push.times(0.01));
            place = place.plus(speed);
            if ((place.y() < 0 && speed.y() < 0) || (place.y() > SIZE && speed.y() > 0)) {
                speed = new Vec(speed.x(), -speed.y());
                bounces++;
            }
        }
    }

    private interface Force {
        Vec on(Ball ball);
    }

    private record Gravity() implements Force {
        @Override
        public Vec on(Ball ball) {
            return new Vec(0, -9.8);
        }
    }

    private record Drag(double share) implements Force {
        @Override
        public Vec on(Ball ball) {
            return ball.speed.times(-share);
        }
    }

    private record Spring(double middle) implements Force {
        @Override
        public Vec on(Ball ball) {
            return new Vec((middle - ball.place.x()) / 50, 0);
        }
    }

    private ClassBlocks() {}

    public static void main(String[] args) {
        Force[] forces = {new Gravity(), new Drag(0.01), new Spring(SIZE / 2.0)};
        List<Ball> balls = new ArrayList<>();
        for (int i = 1; i <= 500; i++) {
            balls.add(new Ball(new Vec(i % 97, i % 89), new Vec(i % 3 - 1, i % 5 - 2)));
        }
        for (int tick = 1; tick <= STEPS; tick++) {
            for (Ball ball : balls) {
                Vec push = new Vec(0, 0);
                for (Force force : forces) {
                    push = push.plus(force.on(ball));
                }
                ball.move(push);
            }
        }
        long bounces = 0;
        double across = 0;
        for (Ball ball : balls) {
            bounces += ball.bounces;
            across += ball.place.x();
        }
        System.out.println(bounces);
        System.out.println((long) across);
    }
}
