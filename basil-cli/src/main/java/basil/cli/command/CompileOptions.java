package basil.cli.command;

import basil.codegen.Options;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that the commands which compile have in common. */
final class CompileOptions {
    @Option(names = "--no-optimize", description = "Skip type inference and optimisation. The program does the same.")
    private boolean noOptimize;

    @Mixin
    private WarningOption warnings = new WarningOption();

    @Mixin
    private DialectOption dialect = new DialectOption();

    Options options() {
        return Options.DEFAULT.optimizing(!noOptimize).warning(warnings.warns()).inDialect(dialect.name());
    }
}
