package basil.cli.testing;

import basil.codegen.load.LoadedProgram;
import basil.frontend.bind.basil.TestFile;
import basil.runtime.host.Context;
import basil.runtime.host.ExitSignal;
import basil.runtime.program.ChosenTest;
import basil.runtime.program.CompiledProgram;
import basil.runtime.program.ErrorReport;
import basil.runtime.program.Failures;
import basil.runtime.program.LargeStack;
import java.io.OutputStream;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of a file of tests: its top level, and then one test. */
final class TestRun extends LargeStack {
    private final LoadedProgram program;
    private final TestFile.Test test;
    private final CapturedOutput output = new CapturedOutput();
    private final Context context;
    private final ChosenTest chosen;
    private Result.@Nullable Failure failure;

    /** {@code contexts} makes the context of a run that prints to a stream. */
    TestRun(LoadedProgram program, TestFile.Test test, int number, Function<OutputStream, Context> contexts) {
        super(FOR_PROGRAMS);
        setContextClassLoader(program.getParent());
        this.program = program;
        this.test = test;
        this.context = contexts.apply(output);
        this.chosen = ChosenTest.choose(context, number);
    }

    Result result() {
        long began = System.nanoTime();
        if (await() != 0) {
            throw ExitSignal.interrupted();
        }
        Duration time = Duration.ofNanos(System.nanoTime() - began);
        return new Result(test.span().source().name(), test.name(), test.span().line(), time, output.text(), failure);
    }

    @Override
    protected int work() {
        attempt(() -> program.newRun(context).run());
        attempt(context::close);
        return 0;
    }

    /** Only the first failure counts. */
    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (OutOfMemoryError thrown) {
            CompiledProgram.releaseReserve();
            failure = failure != null ? failure : failureOf(thrown);
        } catch (ExitSignal exit) {
            failure = failure != null ? failure : earlyEnd(exit);
        } catch (RuntimeException | VirtualMachineError | LinkageError thrown) {
            failure = failure != null ? failure : failureOf(thrown);
        }
    }

    private Result.Failure failureOf(Throwable thrown) {
        String report = ErrorReport.of(thrown, chosen.hasBegun(), context);
        return new Result.Failure(
                Failures.messageOf(thrown),
                chosen.hasBegun() ? report : report + "  at the top level, before the test began\n",
                false);
    }

    /** Even status 0 is a failure, since the checks after it have not run. The signal knows no line, so it gets the test's. */
    private Result.Failure earlyEnd(ExitSignal exit) {
        String how = exit.isStop() ? "stopped" : "exited with status " + exit.status();
        String message = chosen.hasBegun()
                ? "The program " + how + " before the test had ended"
                : "The top level " + how + " before the test began";
        String place = test.span().source().name() + ":" + test.span().line();
        return new Result.Failure(message, place + ": error: " + message + "\n", false);
    }
}
