package basil.it.bench.workload;

import java.util.ArrayDeque;
import java.util.Deque;

public final class Queue {
    private static final int ROUNDS = 350;

    private static final class Job {
        final int arrived;
        int pages;

        Job(int arrived, int pages) {
            this.arrived = arrived;
            this.pages = pages;
        }
    }

    private final Dice dice = new Dice(41);
    private final Deque<Job> waiting = new ArrayDeque<>();
    private int finished;
    private long waited;
    private int longest;

    private Queue() {}

    private void accept(int count, int now) {
        for (int i = 0; i < count; i++) {
            waiting.add(new Job(now, dice.roll(30) + 1));
        }
    }

    private void serve(int now) {
        Job job = waiting.remove();
        if (job.pages > 10) {
            job.pages -= 10;
            waiting.add(job);
        } else {
            finished++;
            waited += now - job.arrived;
        }
    }

    private void workOneDay() {
        int tick = 0;
        while (tick < 5000 || !waiting.isEmpty()) {
            tick++;
            if (tick < 5000) {
                accept(dice.roll(6), tick);
            }
            longest = Math.max(longest, waiting.size());
            if (!waiting.isEmpty()) {
                serve(tick);
            }
        }
    }

    public static void main(String[] args) {
        Queue shop = new Queue();
        for (int day = 1; day <= ROUNDS; day++) {
            shop.workOneDay();
        }
        System.out.println(shop.finished);
        System.out.println(shop.waited / shop.finished);
        System.out.println(shop.longest);
    }
}
