package io.github.circdiag.cli;

import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code circdiag completion}. */
@Command(
        name = "completion",
        header = "Print a script for tab completion in bash or zsh.",
        description = "To use it in this shell: source <(circdiag completion)")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        String script = AutoComplete.bash("circdiag", Commands.parserForAll());
        if (json) {
            printJson(Map.of("script", script));
        } else {
            out().print(script);
        }
        return Exit.YES;
    }
}
