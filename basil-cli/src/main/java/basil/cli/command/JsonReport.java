package basil.cli.command;

import basil.frontend.DialectChoice;
import basil.frontend.source.Diagnostic;
import basil.frontend.source.Severity;
import basil.frontend.source.Source;
import basil.frontend.source.Span;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;

/** The output of {@code basil check --json}. */
final class JsonReport {
    private final JsonArray diagnostics = new JsonArray();
    private final JsonArray dialects = new JsonArray();

    void add(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        JsonObject entry = entry(
                span.source().name(),
                diagnostic.severity(),
                diagnostic.problem().code(),
                diagnostic.fullMessage());
        entry.addProperty("line", span.line());
        entry.addProperty("column", span.column());
        entry.addProperty("endLine", span.after().line());
        entry.addProperty("endColumn", span.after().column());
        entry.addProperty("suggestion", diagnostic.suggestion());
    }

    void addDialect(Source source, DialectChoice choice) {
        if (!choice.reason().isEmpty()) {
            JsonObject entry = new JsonObject();
            entry.addProperty("file", source.name());
            entry.addProperty("dialect", choice.name());
            entry.addProperty("reason", choice.reason());
            dialects.add(entry);
        }
    }

    void addUnreadable(String file, String message) {
        entry(file, Severity.ERROR, "unreadable-file", message);
    }

    String toJson(boolean passed) {
        JsonObject report = new JsonObject();
        report.addProperty("ok", passed);
        report.add("diagnostics", diagnostics);
        if (!dialects.isEmpty()) {
            report.add("dialects", dialects);
        }
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(report) + "\n";
    }

    private JsonObject entry(String file, Severity severity, String code, String message) {
        JsonObject entry = new JsonObject();
        entry.addProperty("file", file);
        entry.addProperty("severity", severity.label());
        entry.addProperty("code", code);
        entry.addProperty("message", message);
        diagnostics.add(entry);
        return entry;
    }
}
