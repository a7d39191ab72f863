package org.cutlab.experiments.internal.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.cutlab.core.InputException;
import org.cutlab.core.internal.RunFailure;
import org.cutlab.io.internal.TextFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code cutlab} command. */
@Command(
        name = "cutlab",
        description = "A toolkit for research on cutting stock.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        footer = "%nExample:%n  cutlab solve examples/data/slitter --time-limit 5 --draw plan.html",
        versionProvider = Main.Version.class)
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            SolveCommand.class,
            CheckCommand.class,
            DrawCommand.class,
            ConvertCommand.class,
            ExportCommand.class,
            ImportCommand.class,
            SolversCommand.class,
            RulesCommand.class,
            GenerateCommand.class,
            RunCommand.class,
            StatusCommand.class,
            ReportCommand.class,
            ReproduceCommand.class,
            CompletionCommand.class);

    private Main() {}

    public static void main(String[] arguments) {
        PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
        Thread.setDefaultUncaughtExceptionHandler((thread, crash) -> Crash.report(crash, err));
        System.exit(run(new PrintWriter(System.out, true, Charset.defaultCharset()), err, arguments));
    }

    /** Runs one command line and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return execute(out, err, arguments);
        } catch (OutOfMemoryError e) {
            err.println("error: out of memory; give Java more, as with JAVA_OPTS=-Xmx8g");
            return Exit.FAILED;
        } catch (RuntimeException | Error e) {
            Crash.report(e, err);
            return Exit.FAILED;
        }
    }

    private static int execute(PrintWriter out, PrintWriter err, String[] arguments) {
        return commandLine(arguments)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .registerConverter(Path.class, Main::path)
                .setParameterExceptionHandler(Main::misused)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((exception, command, parsed) -> {
                    if (exception instanceof InvalidPathException path) {
                        err.println("error: " + TextFiles.cause(path));
                        return Exit.BAD_INPUT;
                    }
                    if (exception instanceof RunFailure) {
                        err.println("error: " + exception.getMessage());
                        return Exit.FAILED;
                    }
                    if (!(exception instanceof InputException)) {
                        Crash.report(exception, err);
                        return Exit.FAILED;
                    }
                    String.valueOf(exception.getMessage()).lines().forEach(line -> err.println("error: " + line));
                    return Exit.BAD_INPUT;
                })
                .execute(arguments);
    }

    /** A relative path is of no use in a folder whose own name cannot be spelt. */
    private static Path path(String text) {
        try {
            Path path = Path.of(text);
            return path.isAbsolute()
                            || Path.of(System.getProperty("user.dir", "/")).isAbsolute()
                    ? path
                    : path.toAbsolutePath();
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(TextFiles.cause(e));
        }
    }

    /** Reading a command's options takes time, so only the one that is asked for is read. */
    static CommandLine commandLine(String[] arguments) {
        List<Class<?>> asked = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getSimpleName().equalsIgnoreCase(arguments[0] + "Command")
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        CommandLine main = new CommandLine(new Main());
        (asked.isEmpty() ? COMMANDS : asked).forEach(main::addSubcommand);
        return main;
    }

    /** Names the mistake without burying it under the whole usage text. */
    private static int misused(CommandLine.ParameterException mistake, String[] arguments) {
        CommandLine command = mistake.getCommandLine();
        if (arguments.length == 0) {
            command.usage(command.getErr());
            return Exit.BAD_INPUT;
        }
        command.getErr().println("error: " + mistake.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"CutLab " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
