package io.github.circdiag.cli;

import io.github.circdiag.model.CircdiagException;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.SingularException;
import io.github.circdiag.model.UndecidedException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code circdiag} command. */
@Command(
        name = "circdiag",
        mixinStandardHelpOptions = true,
        description = "Verify and compute factorizations of matrices into circulant and diagonal matrices.",
        subcommands = {
            VerifyCommand.class,
            ClaimsCommand.class,

            // derive

            // conjecture, check

            // factor

            // fit, interpolate, convolve, deconvolve
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(
                args,
                new PrintWriter(System.out, false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8)));
    }

    /** Runs a command and returns its exit code. */
    static int run(String[] args, PrintWriter out, PrintWriter err) {
        int code = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    err.println("circdiag: "
                            + (failure instanceof CircdiagException
                                    ? failure.getMessage()
                                    : "internal error: " + failure));
                    if (List.of(args).contains("--debug")) {
                        failure.printStackTrace(err);
                    }
                    return exitCode(failure);
                })
                .execute(args);
        out.flush();
        err.flush();
        return code;
    }

    private static int exitCode(Throwable failure) {
        if (failure instanceof InvalidInputException) {
            return Exit.BAD_INPUT;
        }
        if (failure instanceof SingularException) {
            return Exit.NO;
        }
        return failure instanceof UndecidedException ? Exit.UNDECIDED : Exit.INTERNAL_ERROR;
    }
}
