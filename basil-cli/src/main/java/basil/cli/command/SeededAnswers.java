package basil.cli.command;

import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.host.StandIn;
import basil.runtime.program.ErrorReport;
import basil.runtime.value.BasilError;
import java.util.List;
import java.util.SplittableRandom;

/** The person at the keyboard under {@code basil test}. */
final class SeededAnswers implements StandIn {
    private static final List<String> CHOICES = List.of("Y", "N", "0", "1", "9", "");

    private final Context context;
    private final SplittableRandom random;
    private final long most;
    private final boolean traces;
    private long given;

    SeededAnswers(Context context, long seed, long most, boolean traces) {
        this.context = context;
        this.random = new SplittableRandom(seed);
        this.most = most;
        this.traces = traces;
    }

    /** Past the limit the program ends, whatever it catches. */
    @Override
    public String answer(String request) {
        if (given++ == most) {
            ErrorReport.print(
                    new BasilError("The program wants more than " + most + " inputs; see --max-inputs"), context);
            throw new ExitSignal(CommandFailure.FAILED);
        }
        String choice = CHOICES.get(Math.floorMod(random.nextLong(), CHOICES.size()));
        String place = traces ? " (at " + ErrorReport.placeOf(new Throwable()) + ")" : "";
        context.console()
                .print("Mock input to " + request + " given as " + (choice.isEmpty() ? "<ENTER>" : choice) + place
                        + "\n");
        return choice;
    }
}
