package org.cutlab.experiments.internal.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.cutlab.core.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code cutlab} command. */
@Command(
        name = "cutlab",
        description = "A toolkit for research on cutting stock.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            SolveCommand.class,
            CheckCommand.class,
            DrawCommand.class,
            ConvertCommand.class,
            ExportCommand.class,
            SolversCommand.class,
            GenerateCommand.class,
            RunCommand.class,
            StatusCommand.class,
            ReportCommand.class,
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(
                new PrintWriter(System.out, true, Charset.defaultCharset()),
                new PrintWriter(System.err, true, Charset.defaultCharset()),
                arguments));
    }

    /** Runs one command line and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((exception, command, parsed) -> {
                    if (!(exception instanceof InputException)) {
                        throw exception;
                    }
                    String.valueOf(exception.getMessage()).lines().forEach(line -> err.println("error: " + line));
                    return Exit.BAD_INPUT;
                })
                .execute(arguments);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"CutLab " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
