package basil.runtime.lib.bmx;

import basil.runtime.objects.Arguments;
import basil.runtime.objects.Blueprint;
import basil.runtime.value.StringArray;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;

/** The state of a {@code BMX_RIDER}. */
final class Rider {
    static final Blueprint<Rider> BLUEPRINT = Blueprint.builder(
                    RiderType.NAME, Rider.class, "One rider and their race record")
            .text("Name$", rider -> rider.name, (rider, name) -> rider.name = name)
            .integer("Age%", rider -> rider.age, (rider, age) -> rider.age = age)
            .text("SkillLevel$", rider -> rider.skill, (rider, skill) -> rider.skill = skill)
            .integer("Wins%", rider -> rider.wins, (rider, wins) -> rider.wins = wins)
            .integer("Losses%", rider -> rider.losses, (rider, losses) -> rider.losses = losses)
            .method("Describe$", "String", Rider::describe)
            .method("TotalRaces%", "Integer", rider -> Math.addExact(rider.wins, rider.losses))
            .method("WinRate", "Float", Rider::winRate)
            .method("Tags$", "String[]", rider -> StringArray.of(List.of(rider.name, rider.skill)))
            .method("Info$", "String", rider -> "Rider " + rider.name + " (" + rider.age + " " + rider.skill + ")")
            .build();

    /** Worst first: by win rate, then by wins, and of two equals the younger is the better. */
    static final Comparator<Rider> STANDING = Comparator.comparingDouble(Rider::winRate)
            .thenComparingLong(rider -> rider.wins)
            .thenComparing(rider -> rider.age, Comparator.reverseOrder());

    private String name;
    private long age;
    private String skill;
    private long wins;
    private long losses;

    Rider(Arguments arguments) {
        name = arguments.text(0);
        age = arguments.integer(1);
        skill = arguments.text(2);
        wins = arguments.integer(3);
        losses = arguments.integer(4);
    }

    /** From 0 to 1; 0 before the first race. */
    static double rate(long wins, long losses) {
        double races = (double) wins + (double) losses;
        return races > 0 ? (double) wins / races : 0;
    }

    String name() {
        return name;
    }

    String describe() {
        BigDecimal percent = new BigDecimal(winRate() * 100).setScale(1, RoundingMode.HALF_EVEN);
        return name + " (" + age + (age == 1 ? " yr, " : " yrs, ") + skill + ") — " + wins + "W/" + losses + "L, "
                + percent + "%";
    }

    private double winRate() {
        return rate(wins, losses);
    }
}
