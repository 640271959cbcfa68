package basil.it.bench.workload;

public final class ChangingVariables {
    private static final int ROUNDS = 12_000;
    private static final int NEVER = -1;

    private ChangingVariables() {}

    public static void main(String[] args) {
        Dice dice = new Dice(43);
        double limit = Double.parseDouble("27.5");
        double smoothing = Double.parseDouble("0.125");
        double[] readings = new double[5000];
        for (int i = 1; i <= readings.length; i++) {
            readings[i - 1] = 10 + (i % 200) / 10.0 + dice.roll(40) / 8.0;
        }

        double ranges = 0;
        double climbs = 0;
        int alarms = 0;
        int firstAlarms = 0;
        for (int day = 1; day <= ROUNDS; day++) {
            double lowest = Double.POSITIVE_INFINITY;
            double highest = Double.NEGATIVE_INFINITY;
            double previous = 0;
            double average = 0;
            int firstAlarm = NEVER;
            double drift = (day % 16) / 4.0;
            for (int i = 0; i < readings.length; i++) {
                double value = readings[i] + drift;
                if (value < lowest) {
                    lowest = value;
                }
                if (value > highest) {
                    highest = value;
                }
                if (i > 0 && value > previous) {
                    climbs = climbs + value - previous;
                }
                previous = value;
                average = i == 0 ? value : average + smoothing * (value - average);
                if (average > limit) {
                    alarms++;
                    if (firstAlarm == NEVER) {
                        firstAlarm = i + 1;
                    }
                }
            }
            ranges = ranges + highest - lowest;
            if (firstAlarm != NEVER) {
                firstAlarms += firstAlarm;
            }
        }
        System.out.println((long) ranges);
        System.out.println((long) climbs);
        System.out.println(alarms);
        System.out.println(firstAlarms);
    }
}
