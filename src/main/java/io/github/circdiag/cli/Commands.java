package io.github.circdiag.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Builds the parser. Reading a command's options by reflection is slow, so only the command in use gets them. */
final class Commands {
    private static final Command ROOT = Main.class.getAnnotation(Command.class);

    private Commands() {}

    static CommandLine parserFor(String[] args) {
        return parser(List.of(args)::contains);
    }

    static CommandLine parserForAll() {
        return parser(name -> true);
    }

    private static CommandLine parser(Predicate<String> needed) {
        // None of these converters is used, and picocli would load them all.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        CommandSpec root = CommandSpec.create()
                .name(ROOT.name())
                .version(ROOT.name() + " "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)"))
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        root.usageMessage()
                .description(ROOT.description())
                .synopsisSubcommandLabel("COMMAND")
                .footer(
                        "",
                        "'circdiag COMMAND --help' describes a command. Each takes --json.",
                        "Exit codes: 0 yes or done, 1 no, 2 bad input, 3 undecided, 70 internal error.");
        CommandLine parser = new CommandLine(root);
        for (Class<?> type : Stream.concat(Arrays.stream(ROOT.subcommands()), Stream.of(CompletionCommand.class))
                .toList()) {
            Command command = type.getAnnotation(Command.class);
            parser.addSubcommand(command.name(), needed.test(command.name()) ? type : outline(command));
        }
        return parser.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
                .registerConverter(int.class, Commands::smallInteger)
                .registerConverter(Integer.class, Commands::smallInteger);
    }

    /** A command's entry in the list of commands. */
    private static CommandSpec outline(Command command) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage()
                .header(command.header())
                .description(command.description())
                .hidden(command.hidden());
        return spec;
    }

    private static Integer smallInteger(String text) {
        try {
            return Integer.valueOf(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException(
                    "'" + text + (text.matches("[-+]?\\d+") ? "' is too large" : "' is not a whole number"));
        }
    }
}
