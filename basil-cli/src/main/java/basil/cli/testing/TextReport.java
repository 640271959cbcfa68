package basil.cli.testing;

import java.util.List;

/** The results as a person reads them. */
public final class TextReport {
    private TextReport() {}

    /** A paragraph for a failure; nothing for a test that has passed. */
    public static String of(Result result) {
        Result.Failure failure = result.failure();
        if (failure == null) {
            return "";
        }
        String heading = "FAIL " + result.file() + (failure.isOfFile() ? "" : ": " + result.name()) + "\n";
        String output =
                result.output().isEmpty() ? "" : "  output:\n" + result.output().indent(4);
        return heading + failure.report() + output + "\n";
    }

    public static String summary(List<Result> results, int leftOut) {
        long passed =
                results.stream().filter(result -> result.failure() == null).count();
        return passed + " passed, " + (results.size() - passed) + " failed"
                + (leftOut == 0 ? "" : ", " + leftOut + " not selected") + "\n";
    }
}
