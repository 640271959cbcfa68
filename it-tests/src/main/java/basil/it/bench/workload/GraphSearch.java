package basil.it.bench.workload;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/** {@code PriorityQueue} is the binary heap that the BASIC writes out. */
public final class GraphSearch {
    private static final int ROUNDS = 650;
    private static final int SIDE = 50;
    private static final int COUNT = SIDE * SIDE;
    private static final int NOWHERE = -1;

    private record Road(int town, int miles) {}

    private record Town(int people, List<Road> roads) {}

    private record Entry(int town, int miles) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return Integer.compare(miles, other.miles);
        }
    }

    private static final class Plan {
        final int[] miles = filled(1_000_000);
        final int[] cameFrom = filled(NOWHERE);

        Deque<Integer> route(int goal) {
            Deque<Integer> stops = new ArrayDeque<>();
            for (int town = goal; town != NOWHERE; town = cameFrom[town]) {
                stops.addFirst(town);
            }
            return stops;
        }
    }

    private final Town[] towns = new Town[COUNT];

    private GraphSearch(Dice dice) {
        for (int id = 0; id < COUNT; id++) {
            towns[id] = new Town(100 + dice.roll(5000), new ArrayList<>());
        }
        for (int id = 0; id < COUNT; id++) {
            if (id % SIDE != SIDE - 1) {
                connect(id, id + 1, 5 + dice.roll(20));
            }
            if (id + SIDE < COUNT && (id % SIDE == 0 || dice.roll(4) > 0)) {
                connect(id, id + SIDE, 5 + dice.roll(20));
            }
        }
        for (int motorway = 0; motorway < 40; motorway++) {
            connect(dice.roll(COUNT), dice.roll(COUNT), 60 + dice.roll(100));
        }
    }

    private void connect(int a, int b, int miles) {
        towns[a].roads().add(new Road(b, miles));
        towns[b].roads().add(new Road(a, miles));
    }

    private static int[] filled(int value) {
        int[] items = new int[COUNT];
        Arrays.fill(items, value);
        return items;
    }

    private int[] hops(int start) {
        int[] counts = filled(-1);
        counts[start] = 0;
        int[] frontier = new int[COUNT];
        int end = 0;
        frontier[end++] = start;
        for (int first = 0; first < end; first++) {
            int here = frontier[first];
            for (Road road : towns[here].roads()) {
                if (counts[road.town()] < 0) {
                    counts[road.town()] = counts[here] + 1;
                    frontier[end++] = road.town();
                }
            }
        }
        return counts;
    }

    private Plan shortest(int start) {
        Plan plan = new Plan();
        plan.miles[start] = 0;
        PriorityQueue<Entry> heap = new PriorityQueue<>();
        heap.add(new Entry(start, 0));
        while (!heap.isEmpty()) {
            Entry entry = heap.remove();
            if (entry.miles() > plan.miles[entry.town()]) {
                continue;
            }
            for (Road road : towns[entry.town()].roads()) {
                int miles = entry.miles() + road.miles();
                if (miles < plan.miles[road.town()]) {
                    plan.miles[road.town()] = miles;
                    plan.cameFrom[road.town()] = entry.town();
                    heap.add(new Entry(road.town(), miles));
                }
            }
        }
        return plan;
    }

    private int peopleWithin(int[] distances, int limit) {
        int people = 0;
        for (int id = 0; id < COUNT; id++) {
            if (distances[id] <= limit) {
                people += towns[id].people();
            }
        }
        return people;
    }

    public static void main(String[] args) {
        Dice dice = new Dice(61);
        GraphSearch map = new GraphSearch(dice);
        int hops = 0;
        int miles = 0;
        int stops = 0;
        long neighbours = 0;
        for (int journey = 1; journey <= ROUNDS; journey++) {
            int origin = dice.roll(COUNT);
            int destination = dice.roll(COUNT);
            hops += map.hops(origin)[destination];
            Plan plan = map.shortest(origin);
            miles += plan.miles[destination];
            stops += plan.route(destination).size();
            neighbours += map.peopleWithin(plan.miles, 100);
        }
        System.out.println(hops);
        System.out.println(miles);
        System.out.println(stops);
        System.out.println(neighbours);
    }
}
