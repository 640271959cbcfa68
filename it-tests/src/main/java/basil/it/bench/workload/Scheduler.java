package basil.it.bench.workload;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

public final class Scheduler {
    private static final int ROUNDS = 4_000_000;

    private static final class Message {
        final int sent;
        Task target;
        int value;

        Message(Task target, int value, int sent) {
            this.target = target;
            this.value = value;
            this.sent = sent;
        }
    }

    private abstract static class Task {
        final Deque<Message> inbox = new ArrayDeque<>();
        final int priority;
        int lastRun;

        Task(int priority) {
            this.priority = priority;
        }

        boolean isReady(int now) {
            return !inbox.isEmpty();
        }

        abstract @Nullable Message work(int now);

        abstract int summary();
    }

    private static final class Sensor extends Task {
        private final Task target;
        private final int period;
        private int level;
        private int due;

        Sensor(Task target, int period, int level) {
            super(1);
            this.target = target;
            this.period = period;
            this.level = level;
        }

        @Override
        boolean isReady(int now) {
            return now >= due;
        }

        @Override
        Message work(int now) {
            due = now + period;
            level = (level * 13 + 7) % 101;
            return new Message(target, level, now);
        }

        @Override
        int summary() {
            return level;
        }
    }

    private static final class Smoother extends Task {
        private final Task target;
        private final int[] recent = new int[4];
        private int seen;
        private int dropped;

        Smoother(Task target) {
            super(2);
            this.target = target;
        }

        @Override
        @Nullable
        Message work(int now) {
            Message message = inbox.remove();
            if (message.value > 95) {
                dropped++;
                return null;
            }
            recent[seen++ % recent.length] = message.value;
            int sum = 0;
            for (int value : recent) {
                sum += value;
            }
            message.value = sum / Math.min(seen, recent.length);
            message.target = target;
            return message;
        }

        @Override
        int summary() {
            return dropped;
        }
    }

    private static final class Batcher extends Task {
        private final Task target;
        private final int size;
        private int batches;

        Batcher(Task target, int size) {
            super(3);
            this.target = target;
            this.size = size;
        }

        @Override
        boolean isReady(int now) {
            return inbox.size() >= size;
        }

        @Override
        Message work(int now) {
            int oldest = inbox.element().sent;
            int highest = 0;
            for (int i = 0; i < size; i++) {
                highest = Math.max(highest, inbox.remove().value);
            }
            batches++;
            return new Message(target, highest, oldest);
        }

        @Override
        int summary() {
            return batches;
        }
    }

    private static final class Recorder extends Task {
        private int checksum;

        Recorder() {
            super(1);
        }

        @Override
        @Nullable
        Message work(int now) {
            Message message = inbox.remove();
            checksum = (checksum * 31 + message.value + now - message.sent) % 1_000_003;
            return null;
        }

        @Override
        int summary() {
            return checksum;
        }
    }

    private final List<Task> tasks = new ArrayList<>();

    private Scheduler() {}

    private Task spawn(Task task) {
        tasks.add(task);
        return task;
    }

    private void addGreenhouse(int number, Task recorder) {
        Task batcher = spawn(new Batcher(recorder, 2 + number));
        Task smoother = spawn(new Smoother(batcher));
        for (int i = 1; i <= 3; i++) {
            spawn(new Sensor(smoother, 17 + 3 * i + number, 10 * number + i));
        }
    }

    private @Nullable Task mostUrgent(int now) {
        Task best = null;
        int bestUrgency = 0;
        for (Task task : tasks) {
            if (task.isReady(now)) {
                int urgency = task.priority * 10 + now - task.lastRun;
                if (urgency > bestUrgency) {
                    best = task;
                    bestUrgency = urgency;
                }
            }
        }
        return best;
    }

    public static void main(String[] args) {
        Scheduler scheduler = new Scheduler();
        Task recorder = scheduler.spawn(new Recorder());
        for (int greenhouse = 1; greenhouse <= 3; greenhouse++) {
            scheduler.addGreenhouse(greenhouse, recorder);
        }

        int idle = 0;
        int delivered = 0;
        for (int tick = 1; tick <= ROUNDS; tick++) {
            Task chosen = scheduler.mostUrgent(tick);
            if (chosen == null) {
                idle++;
                continue;
            }
            chosen.lastRun = tick;
            Message reply = chosen.work(tick);
            if (reply != null) {
                reply.target.inbox.add(reply);
                delivered++;
            }
        }

        int summaries = 0;
        for (Task task : scheduler.tasks) {
            summaries += task.summary();
        }
        System.out.println(idle);
        System.out.println(delivered);
        System.out.println(summaries);
    }
}
