package io.github.circdiag.cli;

import io.github.circdiag.lapack.NativeUnavailableException;
import io.github.circdiag.model.CircdiagException;
import io.github.circdiag.model.SingularException;
import io.github.circdiag.model.UndecidedException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into a short message and an exit code. */
final class Failures {
    /** A chain of causes can be circular. */
    private static final int MOST_CAUSES = 20;

    private Failures() {}

    private record Diagnosis(int code, String message) {}

    /** Prints one line, and the stack trace only if the arguments hold {@code --debug}. */
    static int report(Throwable thrown, String[] args, PrintWriter err) {
        Throwable failure =
                thrown instanceof ExecutionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        Diagnosis diagnosis = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .flatMap(cause -> recognise(cause).stream())
                .findFirst()
                .orElseGet(() -> new Diagnosis(
                        Exit.INTERNAL_ERROR,
                        "internal error: " + failure.toString().replaceAll("\\s+", " ") + " (--debug shows where)"));
        err.println("circdiag: " + diagnosis.message());
        if (List.of(args).contains("--debug")) {
            failure.printStackTrace(err);
        }
        return diagnosis.code();
    }

    /** Prints the mistake and what may have been meant, without the whole help. */
    static int reportUsage(ParameterException mistake, PrintWriter err) {
        String message = mistake.getMessage();
        List<String> guesses = List.of();
        if (mistake instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            boolean command =
                    !unmatched.isUnknownOption() && mistake.getCommandLine().getParent() == null;
            message = (unmatched.isUnknownOption()
                            ? "unknown option"
                            : command ? "unknown command" : "unexpected argument")
                    + " '" + word + "'";
            guesses = unmatched.getSuggestions();
        }
        err.println("circdiag: " + message);
        err.println((guesses.isEmpty() ? "" : "Did you mean " + String.join(" or ", guesses) + "? ") + "See '"
                + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    static String heapIsFull() {
        return "out of memory, with a heap of at most " + (Runtime.getRuntime().maxMemory() >> 20)
                + " MiB. Try a smaller problem, or a larger heap, as in CIRCDIAG_OPTS=-Xmx8g";
    }

    private static Optional<Diagnosis> recognise(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof CircdiagException) {
            int code = failure instanceof SingularException
                    ? Exit.NO
                    : failure instanceof UndecidedException ? Exit.UNDECIDED : Exit.BAD_INPUT;
            return Optional.of(new Diagnosis(code, message));
        }
        if (failure instanceof OutOfMemoryError
                && message.matches("(?s).*(native thread|Failed to allocate memory|Cannot allocate new).*")) {
            return Optional.of(new Diagnosis(
                    Exit.BAD_INPUT,
                    "out of memory outside Java's heap: " + message.replaceAll("\\s+", " ")
                            + ". Try a smaller problem, fewer threads, or a higher ulimit"));
        }
        if (failure instanceof OutOfMemoryError) {
            return Optional.of(new Diagnosis(Exit.BAD_INPUT, heapIsFull()));
        }
        if (failure instanceof StackOverflowError) {
            return Optional.of(new Diagnosis(
                    Exit.INTERNAL_ERROR, "out of stack space. Try a smaller problem, or CIRCDIAG_OPTS=-Xss256m"));
        }
        if (failure instanceof NativeUnavailableException) {
            return Optional.of(new Diagnosis(
                    Exit.INTERNAL_ERROR,
                    message.replaceAll("\\s+", " ") + ". This command needs it; docs/install.md says what to try"));
        }
        return Optional.empty();
    }
}
