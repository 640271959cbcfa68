package basil.frontend.syntax.numbered;

import basil.frontend.source.Problem;
import basil.frontend.syntax.numbered.Profile.Trait;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the statements that print, read and open. Each rule starts after its keyword, which began at {@code start}. */
final class TransferParser {
    private final LineScanner scanner;
    private final TermParser terms;
    private final Profile profile;

    TransferParser(LineScanner scanner, TermParser terms, Profile profile) {
        this.scanner = scanner;
        this.terms = terms;
        this.profile = profile;
    }

    Step print(int start) {
        Step.FileUse file = fileUse(false);
        if (file != null && profile.has(Trait.RECORD_FILES) && scanner.word().equals("END")) {
            scanner.take("END");
            return new Step.Truncate(file, scanner.spanFrom(start));
        }
        Term format = null;
        if (scanner.takeKeyword("USING")) {
            format = terms.expression();
            if (!scanner.take(",")) {
                scanner.expect(";");
            }
        }
        List<Step.Item> items = new ArrayList<>();
        boolean endsLine = true;
        while (!scanner.atStatementEnd()) {
            endsLine = false;
            if (scanner.take(",")) {
                items.add(new Step.Item(null));
            } else if (!scanner.take(";")) {
                items.add(new Step.Item(item()));
                endsLine = true;
            }
        }
        return new Step.Print(file, format, items, endsLine, scanner.spanFrom(start));
    }

    /** A string cannot be subtracted from, so a minus sign after one starts the next item. */
    private Term item() {
        int start = scanner.position();
        Term quoted = scanner.peek(0) == '"' ? scanner.quoted() : null;
        if (quoted != null && scanner.peek(0) == '-') {
            return quoted;
        }
        scanner.backTo(start);
        return terms.expression();
    }

    Step write(int start) {
        return new Step.Write(
                fileUse(false), scanner.atStatementEnd() ? List.of() : terms.expressions(), scanner.spanFrom(start));
    }

    Step input(int start, boolean isWholeLine) {
        Step.FileUse file = fileUse(false);
        String prompt = isWholeLine ? "" : "? ";
        // A semicolon here keeps the cursor on the line after Enter, which a terminal's own editing cannot.
        scanner.take(";");
        if (file == null && scanner.peek(0) == '"') {
            String text = scanner.quoted().text();
            boolean isLenient = profile.has(Trait.LENIENT_INPUT);
            boolean asks = !scanner.take(",") && (scanner.take(";") || !isLenient);
            prompt = asks && !isLenient ? text + prompt : text;
        }
        List<Term.Reference> variables = isWholeLine ? List.of(terms.variable()) : terms.variables();
        return new Step.Input(file, prompt, isWholeLine, variables, scanner.spanFrom(start));
    }

    Step read(int start) {
        Step.FileUse file = profile.has(Trait.RECORD_FILES) ? fileUse(true) : null;
        boolean onlySeeks = file != null && scanner.atStatementEnd();
        return new Step.Read(file, onlySeeks ? List.of() : terms.variables(), scanner.spanFrom(start));
    }

    Step open(int start) {
        Term first = terms.before("FOR");
        boolean hasComma = scanner.take(",");
        if (profile.has(Trait.RECORD_FILES)) {
            return new Step.Open(first, null, numberAfterAs(), scanner.spanFrom(start));
        } else if (hasComma) {
            if (first instanceof Term.Quoted mode && mode.text().equalsIgnoreCase("R")) {
                throw randomAccess(start);
            }
            Term number = fileNumber();
            scanner.expect(",");
            return new Step.Open(terms.expression(), first, number, scanner.spanFrom(start));
        }
        int modeStart = scanner.position();
        if (scanner.sees("AS") || (scanner.take("FOR") && (scanner.sees("RANDOM") || scanner.sees("BINARY")))) {
            throw randomAccess(start);
        }
        for (String mode : List.of("INPUT", "OUTPUT", "APPEND")) {
            if (scanner.take(mode)) {
                return new Step.Open(
                        first,
                        new Term.Quoted(mode, scanner.spanFrom(modeStart)),
                        numberAfterAs(),
                        scanner.spanFrom(start));
            }
        }
        throw scanner.expected("FOR INPUT, FOR OUTPUT or FOR APPEND");
    }

    Step close(int start) {
        return new Step.Close(scanner.atStatementEnd() ? List.of() : terms.expressions(), scanner.spanFrom(start));
    }

    Step rename(int start) {
        Term from = terms.expression();
        scanner.expect("AS");
        return new Step.Rename(from, terms.expression(), scanner.spanFrom(start));
    }

    private Mistake randomAccess(int start) {
        return new Mistake(
                Problem.UNSUPPORTED.at(scanner.spanFrom(start), "OPEN for random access", "only sequential files are"));
    }

    private Term numberAfterAs() {
        scanner.expect("AS");
        return fileNumber();
    }

    private Term fileNumber() {
        scanner.take("#");
        return terms.expression();
    }

    /** In a file of records, a number between the comma and a semicolon is the record. */
    private Step.@Nullable FileUse fileUse(boolean mayEndWithRecord) {
        if (scanner.peek(0) != '#') {
            return null;
        }
        Term number = fileNumber();
        if (!scanner.take(",")) {
            scanner.take(";");
        } else if (profile.has(Trait.RECORD_FILES) && !scanner.atStatementEnd()) {
            int afterComma = scanner.position();
            boolean isText = scanner.peek(0) == '"' || scanner.word().endsWith("$");
            Term record = isText ? null : terms.expression();
            if (record != null && (scanner.take(";") || (mayEndWithRecord && scanner.atStatementEnd()))) {
                return new Step.FileUse(number, record);
            }
            scanner.moveTo(afterComma);
        }
        return new Step.FileUse(number, null);
    }
}
