package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.SingularException;
import io.github.circdiag.model.UndecidedException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
    @Test
    void noArgumentsIsAUsageError() {
        Run run = Run.of();
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).isEqualTo(Run.of("--help").out()).contains("Usage: circdiag", "verify");
    }

    @Test
    void printsItsVersion() {
        assertThat(Run.of("--version"))
                .matches(run -> run.code() == 0 && run.out().startsWith("circdiag "));
    }

    static Set<String> commands() {
        return Commands.parserForAll().getSubcommands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasAsciiHelpAndCompletion(String command) {
        Run run = Run.of(command, "--help");
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("--json", "--debug").matches("\\p{ASCII}+");
        assertThat(Run.of("completion").out()).contains("_picocli_circdiag_" + command);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "verfy | Did you mean verify",
                "verify --clam x | Did you mean --claim",
                "claims extra | unexpected argument 'extra'",
                "verify --max-n 2.5 | '2.5' is not a whole number",
                "verify --max-n 99999999999 | is too large"
            })
    void aUsageErrorIsShortAndNamesTheMistake(String words, String message) {
        Run run = Run.of((Object[]) words.split(" ", -1));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message, "--help").hasLineCount(2);
    }

    @Test
    void aFailedWriteToStdoutIsNoSuccess() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        StringWriter err = new StringWriter();
        PrintWriter out = new PrintWriter(new StandardStream(closed, true), false, StandardCharsets.UTF_8);
        assertThat(Main.run(new String[] {"completion", "--json"}, out, new PrintWriter(err)))
                .isEqualTo(2);
        assertThat(err.toString()).contains("cannot write to stdout").hasLineCount(1);
    }

    @Test
    void eachFailureGetsOneLineAndItsExitCode() {
        assertReported(new InvalidInputException("bad"), 2, "circdiag: bad");
        assertReported(new SingularException("singular"), 1, "circdiag: singular");
        assertReported(new CompletionException(new UndecidedException("open")), 3, "circdiag: open");
        assertReported(new IllegalStateException(new OutOfMemoryError()), 2, "out of memory");
        assertReported(new StackOverflowError(), 70, "out of stack space");
        assertReported(new IllegalStateException("two\nlines"), 70, "internal error");
    }

    @Test
    void onlyDebugShowsAStackTrace() {
        assertThat(Run.of("verify", "--claim", "none").err()).doesNotContain("\tat ");
        assertThat(Run.of("verify", "--claim", "none", "--debug").err()).contains("\tat ");
    }

    private static void assertReported(Throwable failure, int code, String message) {
        StringWriter err = new StringWriter();
        assertThat(Failures.report(failure, new String[0], new PrintWriter(err)))
                .isEqualTo(code);
        assertThat(err.toString()).contains(message).hasLineCount(1);
    }
}
