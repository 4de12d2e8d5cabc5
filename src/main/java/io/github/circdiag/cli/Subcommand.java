package io.github.circdiag.cli;

import io.github.circdiag.io.json.Json;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: {@code --json}, {@code --debug}, {@code --help} and the two output streams. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Option(names = "--debug", description = "Show the stack trace of an error.")
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Returns the stream for results. */
    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** Tells the user something on stderr. */
    final void note(String message) {
        spec.commandLine().getErr().println("circdiag: " + message);
    }

    /** Prints a tree as one line of JSON. */
    final void printJson(Object tree) {
        Json.write(tree, out(), false);
        out().println();
    }
}
