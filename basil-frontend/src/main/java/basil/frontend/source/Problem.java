package basil.frontend.source;

import static basil.frontend.source.Severity.ADVICE;
import static basil.frontend.source.Severity.ERROR;
import static basil.frontend.source.Severity.WARNING;

import java.util.Locale;

/** Every kind of compile-time diagnostic. Each {@code {}} in a template takes one argument. */
public enum Problem {
    BINARY_FILE(ERROR, "this is a binary file, not source text{}"),
    UNKNOWN_DIALECT(ERROR, "there is no dialect {}; the dialects are {}"),
    UNEXPECTED_CHARACTER(ERROR, "unexpected character {}"),
    CURLY_QUOTE(ERROR, "{} is a curly quote; use the straight quote {}"),
    UNTERMINATED_STRING(ERROR, "this string has no closing quote"),
    UNTERMINATED_INTERPOLATION(ERROR, "this #{ has no closing }; write \\#{ for the characters themselves"),
    MALFORMED_NUMBER(ERROR, "{} is not a valid number"),

    EXPECTED(ERROR, "expected {} but found {}"),
    KEYWORD_AS_NAME(ERROR, "{} is a keyword and cannot be used as a name"),
    UNCLOSED(ERROR, "this {} has no {}"),
    STRAY(ERROR, "{} without {}"),
    STRAY_END(ERROR, "END has no block to close; to end the program use EXIT"),
    WRONG_CLOSER(ERROR, "the {} on line {} ends with {}, not {}"),
    FOREIGN(ERROR, "Basil has no {}; {}"),
    DEFAULT_MISSING(ERROR, "{} needs a default, since a parameter before it has one"),
    REPEATED_CLAUSE(ERROR, "this {} already has a {}"),
    NOT_ASSIGNABLE(ERROR, "only a variable, an element or a member can be assigned"),
    BAD_STRING_WIDTH(ERROR, "a fixed string's length must be a whole number from 0 to {}"),
    TOO_DEEP(ERROR, "the program is nested more than {} levels deep"),
    TOO_MANY_ITEMS(ERROR, "a list or a dictionary can be written with at most {} items; read more from a file"),
    TOO_COMPLEX(ERROR, "an expression is too long to compile; this is the file's longest line"),
    TOO_LARGE(ERROR, "the compiler ran out of memory on this file; BASIL_JAVA_OPTS=-Xmx{}m gives it twice as much"),
    BAD_HEADER(ERROR, "#CGI_DEFAULT_HEADER is not valid. {}"),
    UNKNOWN_STATEMENT(ERROR, "there is no statement {}"),
    UNSUPPORTED(ERROR, "{} is not supported: {}"),
    REPLACED_LINE(WARNING, "this line {} replaces the one on line {} of the file"),
    DOES_NOTHING(ADVICE, "{} does nothing in the {} dialect"),
    UNKNOWN_DIRECTIVE(WARNING, "there is no directive {}"),
    IF_WITHOUT_END(WARNING, "no END IF closes this IF, so it governs only the next statement"),
    MISMATCHED_CLOSER(WARNING, "{} closes the {} on line {}"),
    GLUED_REM(WARNING, "{} is read as a comment; put a blank after REM"),

    UNKNOWN_FUNCTION(ERROR, "there is no function or array named {}"),
    UNKNOWN_TYPE(ERROR, "there is no type named {}"),
    UNKNOWN_LABEL(ERROR, "there is no label named {} {}"),
    /** Old programs have such jumps in branches that never run. */
    UNKNOWN_LINE(WARNING, "there is no line {}, so this fails when it runs"),
    TYPE_MISMATCH(ERROR, "type mismatch: expected {} but found {}"),
    NEVER_ASSIGNED_CONTAINER(ERROR, "{} is never assigned, so it has no {}"),
    AMBIGUOUS_SPELLING(ERROR, "{} could mean {} or {}"),
    DUPLICATE(ERROR, "the {} {} is already defined on line {}"),
    ARGUMENT_COUNT(ERROR, "{} takes {}, not {}"),
    CALLBACK_ARITY(ERROR, "{} calls its function with {}, but this one takes {}"),
    TOO_MANY_ARGUMENTS(ERROR, "a function takes at most {} arguments"),
    NO_VALUE(ERROR, "{} is a {} and has no value"),
    SUB_RETURNS_VALUE(WARNING, "{} is a SUB, so this value is dropped"),
    MISPLACED(ERROR, "{} is only allowed {}"),
    ARRAY_RANK(ERROR, "an array has 1 to 4 dimensions, not {}"),
    SIGIL_MISMATCH(ERROR, "{} cannot hold {}"),
    CONSTANT_ASSIGNED(ERROR, "{} is a constant and cannot be assigned"),
    UNLIKE_DECLARATION(ERROR, "this DECLARE does not match the definition on line {}, which is {}"),
    UNDEFINED_DECLARATION(WARNING, "{} is declared but never defined"),
    INCLUDES_ITSELF(ERROR, "the template {} includes itself"),
    INCLUDE_COMMENT(WARNING, "#INCLUDE is a comment; write INCLUDE {}"),
    OUTER_VARIABLE(
            WARNING, "a class does not see the variable {} of its file; pass it as an argument, or make it a CONST"),
    UNREADABLE_FILE(ERROR, "cannot read the {}: {}"),
    NOT_EXPORTED(ERROR, "the unit {} does not export {}"),
    LEFT_OUT(ERROR, "{} is not supported: it belongs to SmallBASIC's {}"),
    UNREADABLE_CLASS(ERROR, "cannot read the class file {}: {}"),
    /** The program may write the file before it needs it. A jar must hold it, so {@code build} makes this an error. */
    MISSING_CLASS(WARNING, "there is no class file {}"),
    TWO_SPELLINGS(WARNING, "{} and {} (line {}) differ only in letter case and are two variables"),
    REDEFINED_FUNCTION(WARNING, "{} is already defined on line {}; calls below this line use the new one"),
    BUILTIN_WINS(WARNING, "this calls the built-in {}, not the function on line {}"),
    RESULT_BY_NAME(WARNING, "assigning to {} does not set the function's result; use RETURN"),
    NO_EFFECT(WARNING, "this value is not used{}"),
    TOP_LEVEL_RETURN(WARNING, "RETURN with a value does nothing outside a function; to end the program use EXIT"),

    AFTER_ONE_LINE_IF(
            WARNING,
            "this always runs, since a one-line IF governs one statement; to include it, write a block up to END IF"),
    UNKNOWN_ESCAPE(
            WARNING, "{} is {}, so its backslash is lost; write \\\\ for a backslash, or put the text in backticks"),
    SINGLE_QUOTES(WARNING, "a single quote starts a comment; write text in double quotes"),
    LABEL_LIKE_CALL(WARNING, "{}: is a label and calls nothing; to call it, write {}()"),
    CHAINED_COMPARISON(WARNING, "this compares the TRUE or FALSE of the comparison before it; write {} AND {}"),
    CONSTANT_CONDITION(WARNING, "{} takes {} as a condition that is always {}; {}"),
    UNQUOTED_KEY(WARNING, "this key is the value of the variable {}; for the word itself, write \"{}\""),
    UNKNOWN_MODULE(WARNING, "there is no module {}, and #USE loads nothing"),
    NEVER_READ(WARNING, "{} is assigned but never read"),
    LOCAL_NOT_GLOBAL(WARNING, "this assigns a local of {}, not the global {} of line {}; to share it, write GLOBAL {}"),
    GLOBAL_AS_SCRATCH(WARNING, "this overwrites the global {} of line {}; to give {} its own, write DIM {}"),
    TEXT_WITH_NUMBER(WARNING, "{}; convert the text with VAL"),
    INSTR_AS_TEST(
            WARNING,
            "INSTR gives 0 for a part at the start as well as for a missing one; test with CONTAINS(text, part), or use FIND, which counts from 1"),
    SORT_BY_TEXT(
            WARNING,
            "SORT takes text here for TRUE, which means descending; to sort by a key, give a function such as FUNC(row) => row.name"),
    LOST_BITS(WARNING, "this Int needs more than the 53 bits of a Float, and is rounded; end {} in %"),
    FORMAT_ORDER(WARNING, "FORMAT$ {}"),
    EMPTY_ELEMENT_ZERO(
            WARNING, "this includes {}(0), which the DIM on line {} leaves empty; for a list, write {} = [...]"),

    /** The program reports it as it runs. */
    DROPPED_FAILURE(WARNING, "{}"),
    BAD_PATTERN(ERROR, "this {} is not valid: {}"),
    DEPS_COMMENT(WARNING, "this #DEPS line is a comment, since {}; write #DEPS group:artifact:version"),
    DEPS_IGNORED(WARNING, "{} is not fetched, since #DEPS is not allowed here; put it on the class path"),
    UNRESOLVED(ERROR, "cannot get {}: {}"),
    BAD_IMPORT(ERROR, "cannot import {}: {}"),
    BAD_PROVIDER(ERROR, "a service on the class path cannot be loaded: {}"),
    UNKNOWN_MEMBER(ERROR, "{}"),
    NO_OVERLOAD(ERROR, "{}"),
    AMBIGUOUS_CALL(ERROR, "{}"),

    NEVER_ASSIGNED(ADVICE, "{} is read but never assigned"),
    WILL_FAIL(ADVICE, "this fails when it runs: {}");

    private final Severity severity;
    private final String template;

    Problem(Severity severity, String template) {
        this.severity = severity;
        this.template = template;
    }

    /** The stable name that {@code basil check --json} gives. */
    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Diagnostic at(Span span, Object... arguments) {
        StringBuilder message = new StringBuilder();
        int from = 0;
        for (Object argument : arguments) {
            int hole = template.indexOf("{}", from);
            message.append(template, from, hole).append(argument);
            from = hole + 2;
        }
        message.append(template, from, template.length());
        return new Diagnostic(this, severity, span, message.toString(), null);
    }
}
