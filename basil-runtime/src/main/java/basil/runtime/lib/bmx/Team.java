package basil.runtime.lib.bmx;

import basil.runtime.objects.Arguments;
import basil.runtime.objects.Blueprint;
import basil.runtime.value.BasilError;
import basil.runtime.value.BasilObject;
import basil.runtime.value.StringArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The state of a {@code BMX_TEAM}. */
final class Team {
    static final Blueprint<Team> BLUEPRINT = Blueprint.builder(
                    TeamType.NAME, Team.class, "A team and its roster of riders")
            .text("Name$", team -> team.name, (team, name) -> team.name = name)
            .integer("EstablishedYear%", team -> team.year, (team, year) -> team.year = year)
            .integer("TeamWins%", team -> team.wins, (team, wins) -> team.wins = wins)
            .integer("TeamLosses%", team -> team.losses, (team, losses) -> team.losses = losses)
            .method("AddRider", List.of("rider@"), "Void", Team::add)
            .method("RemoveRider", List.of("name$"), "Integer", Team::remove)
            .method("WinPct", "Float", team -> Rider.rate(team.wins, team.losses))
            .method("TopRider", "BMX_RIDER", team -> team.best("TopRider", Rider.STANDING))
            .method("BottomRider", "BMX_RIDER", team -> team.best("BottomRider", Rider.STANDING.reversed()))
            .method("RiderNames$", "String[]", team -> team.each(Rider::name))
            .method("RiderDescriptions$", "String[]", team -> team.each(Rider::describe))
            .method("Info$", "String", Team::info)
            .build();

    private final boolean professional;
    private final List<Rider> roster = new ArrayList<>();
    private String name;
    private long year;
    private long wins;
    private long losses;

    Team(Arguments arguments) {
        name = arguments.text(0);
        year = arguments.integer(1);
        professional = arguments.integer(2) != 0;
    }

    private @Nullable Object add(Arguments arguments) {
        roster.add(arguments.instance(0, Rider.BLUEPRINT));
        return null;
    }

    /** Gives the number of riders that had the name. */
    private long remove(Arguments arguments) {
        String leaving = arguments.text(0);
        long before = roster.size();
        roster.removeIf(rider -> rider.name().equals(leaving));
        return before - roster.size();
    }

    private BasilObject best(String method, Comparator<Rider> order) {
        if (roster.isEmpty()) {
            throw new BasilError(method + " needs a rider, and the team has none");
        }
        return Rider.BLUEPRINT.wrap(Collections.max(roster, order));
    }

    private StringArray each(Function<Rider, String> text) {
        return StringArray.of(roster.stream().map(text).toList());
    }

    private String info() {
        return "Team " + name + " (est. " + year + (professional ? ", Pro), " : ", Amateur), ") + roster.size()
                + " riders";
    }
}
