package io.github.circdiag.cli;

import io.github.circdiag.lapack.OpenBlas;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code circdiag} command. */
@Command(
        name = "circdiag",
        description = "Verify and compute factorizations of matrices into circulant and diagonal matrices.",
        subcommands = {
            VerifyCommand.class,
            ClaimsCommand.class,
            ProveCommand.class,
            DeriveCommand.class,
            SolveCommand.class,
            InspectCommand.class,
            ConjectureCommand.class,
            CheckCommand.class,
            FactorCommand.class,
            FitCommand.class,
            InterpolateCommand.class,
            ConvolveCommand.class,
            DeconvolveCommand.class,
        })
public final class Main {
    /** For these commands the native library loads while the arguments and the input are read. */
    private static final List<String> NEED_BLAS = List.of("factor", "conjecture");

    private Main() {}

    public static void main(String[] args) throws InterruptedException {
        configure();
        PrintWriter err = StandardStream.errors();
        PrintWriter out = StandardStream.results(List.of(args).contains("--json"));
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> Launcher.exit(Failures.report(failure, args, err)));
        Thread loader = new Thread(OpenBlas::isAvailable, "load OpenBLAS");
        if (args.length > 1 && NEED_BLAS.contains(args[0]) && !List.of(args).contains("--help")) {
            loader.start();
        }
        int code = run(args, out, err);
        loader.join();
        Launcher.exit(code);
    }

    /** Makes the settings that belong to a process, which the library therefore leaves alone. */
    static void configure() {
        Locale.setDefault(Locale.ROOT);
        Launcher.watch();
        OpenBlas.allowPromptExit();
        System.setProperty("java.awt.headless", "true");
        // apfloat would move long numbers into files in the working folder, and look for those at exit.
        System.setProperty("apfloat.memoryThreshold", Long.toString(1L << 40));
        System.setProperty(
                "apfloat.filePath",
                System.getProperty("java.io.tmpdir") + "/circdiag-"
                        + ProcessHandle.current().pid() + "-");
        System.setProperty("apfloat.cleanupAtExit", "false");
        System.setProperty("apfloat.disableJmx", "true");
    }

    /** Runs a command and returns its exit code. */
    static int run(String[] args, PrintWriter out, PrintWriter err) {
        try {
            try {
                return execute(args, out, err);
            } finally {
                out.flush();
            }
        } catch (RuntimeException | Error failure) {
            return Failures.report(failure, args, err);
        } finally {
            err.flush();
        }
    }

    private static int execute(String[] args, PrintWriter out, PrintWriter err) {
        CommandLine parser = Commands.parserFor(args).setOut(out).setErr(err);
        try {
            ParseResult parsed = parser.parseArgs(args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return Exit.YES;
            }
            if (!parsed.hasSubcommand()) {
                parser.usage(err);
                return Exit.BAD_INPUT;
            }
            return new CommandLine.RunLast().execute(parsed);
        } catch (ParameterException mistake) {
            return Failures.reportUsage(mistake, err);
        }
    }
}
