package basil.runtime.program;

import basil.runtime.catalogue.Support;
import basil.runtime.host.Context;

/** The one test that a run of a test file calls, once its top level has ended. */
public final class ChosenTest {
    private final int number;
    private boolean hasBegun;

    private ChosenTest(int number) {
        this.number = number;
    }

    /** The tests of a file are numbered from 0. */
    public static ChosenTest choose(Context context, int number) {
        return context.addPart(ChosenTest.class, new ChosenTest(number));
    }

    /** The number of the test to call now; -1 if none was chosen. */
    @Support
    public static int begin(Context context) {
        ChosenTest chosen = context.findPart(ChosenTest.class);
        if (chosen == null) {
            return -1;
        }
        chosen.hasBegun = true;
        return chosen.number;
    }

    /** Whether the top level has ended. */
    public boolean hasBegun() {
        return hasBegun;
    }
}
