package basil.it.bench.workload;

import java.util.ArrayList;
import java.util.List;

public final class Shapes {
    private static final int ROUNDS = 12_000;

    private interface Shape {
        double area();

        double perimeter();

        void resize(double factor);
    }

    private static final class Disc implements Shape {
        private double radius;

        Disc(double radius) {
            this.radius = radius;
        }

        @Override
        public double area() {
            return Math.PI * radius * radius;
        }

        @Override
        public double perimeter() {
            return 2 * Math.PI * radius;
        }

        @Override
        public void resize(double factor) {
            radius *= factor;
        }
    }

    private static final class Rectangle implements Shape {
        private double width;
        private double height;

        Rectangle(double width, double height) {
            this.width = width;
            this.height = height;
        }

        @Override
        public double area() {
            return width * height;
        }

        @Override
        public double perimeter() {
            return 2 * (width + height);
        }

        @Override
        public void resize(double factor) {
            width *= factor;
            height *= factor;
        }
    }

    private static final class Triangle implements Shape {
        private double base;
        private double height;

        Triangle(double base, double height) {
            this.base = base;
            this.height = height;
        }

        @Override
        public double area() {
            return base * height / 2;
        }

        @Override
        public double perimeter() {
            return base + height + Math.sqrt(base * base + height * height);
        }

        @Override
        public void resize(double factor) {
            base *= factor;
            height *= factor;
        }
    }

    private Shapes() {}

    private static Shape newBed(Dice dice) {
        return switch (dice.roll(3)) {
            case 0 -> new Disc(dice.roll(5) + 1);
            case 1 -> new Rectangle(dice.roll(9) + 1, dice.roll(9) + 1);
            default -> new Triangle(dice.roll(12) + 1, dice.roll(12) + 1);
        };
    }

    private static double edging(List<Shape> shapes) {
        double length = 0;
        for (Shape shape : shapes) {
            length += shape.perimeter();
        }
        return length;
    }

    public static void main(String[] args) {
        Dice dice = new Dice(31);
        List<Shape> beds = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            beds.add(newBed(dice));
        }

        int cuts = 0;
        double edges = 0;
        for (int season = 1; season <= ROUNDS; season++) {
            for (Shape bed : beds) {
                if (bed.area() > 100) {
                    bed.resize(0.5);
                    cuts++;
                } else {
                    bed.resize(1.01);
                }
            }
            edges += edging(beds);
        }
        System.out.println(cuts);
        System.out.println((long) edges);
    }
}
