package basil.cli.command;

import basil.cli.testing.JUnitReport;
import basil.cli.testing.Result;
import basil.cli.testing.Suite;
import basil.cli.testing.TextReport;
import basil.runtime.host.AtomicFile;
import basil.runtime.host.Context;
import basil.runtime.host.FileFaults;
import basil.runtime.value.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the files of tests of one {@code basil test}, and tells the user how they went. */
final class TestSession {
    private final Workspace workspace;
    private final TestMode mode;
    private final String selection;
    private final List<Result> results = new ArrayList<>();
    private int leftOut;

    /** A test runs if its name or its file's path holds {@code selection}. */
    TestSession(Workspace workspace, TestMode mode, String selection) {
        this.workspace = workspace;
        this.mode = mode;
        this.selection = selection;
    }

    void run(Suite suite) {
        workspace.report(suite.warnings());
        if (suite.testCount() == 0 && !suite.isBroken()) {
            workspace.context().console().printError(suite.file() + ": note: it has no SUB Test…, so it was not run\n");
        }
        int before = results.size();
        suite.run(name -> isSelected(name) || isSelected(suite.file()), this::newContext, result -> {
            results.add(result);
            workspace.print(TextReport.of(result));
            workspace.context().flush();
        });
        leftOut += suite.isBroken() ? 0 : suite.testCount() - (results.size() - before);
    }

    /** Gives the exit status. {@code searched} names the places in which tests were looked for. */
    int finish(String searched, @Nullable String junitFile) {
        if (!results.isEmpty()) {
            workspace.print(TextReport.summary(results, leftOut));
        }
        // Even an empty report is written, or a server would read the one of an earlier run.
        if (junitFile != null) {
            writeJUnit(junitFile);
        }
        if (results.isEmpty()) {
            throw new CommandFailure(
                    CommandFailure.FAILED,
                    leftOut > 0
                            ? "-k " + selection + " selects no test of the " + leftOut + " in " + searched
                            : "there are no tests in " + searched
                                    + "; a test is a SUB Test… in a file named *_test.basil");
        }
        return results.stream().allMatch(result -> result.failure() == null) ? 0 : CommandFailure.FAILED;
    }

    private boolean isSelected(String name) {
        return Spelling.fold(name).contains(Spelling.fold(selection));
    }

    private Context newContext(OutputStream output) {
        return mode.newContext(workspace.newRun(List.of()).output(output).error(output));
    }

    private void writeJUnit(String file) {
        try {
            Path target = workspace.context().resolve(file);
            Path folder = target.getParent();
            if (folder != null && !Files.exists(folder)) {
                Files.createDirectories(folder);
            }
            AtomicFile.write(target, JUnitReport.of(results));
        } catch (IOException fault) {
            throw new CommandFailure(CommandFailure.FAILED, "cannot write " + file + ": " + FileFaults.reason(fault));
        }
    }
}
