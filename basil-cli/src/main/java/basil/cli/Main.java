package basil.cli;

import basil.cli.command.BasilCommand;
import basil.cli.command.Surroundings;
import java.util.List;

/** Starts the {@code basil} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        int status = BasilCommand.execute(List.of(arguments), Surroundings.ofProcess());
        if (status != 0) {
            System.exit(status);
        }
    }
}
