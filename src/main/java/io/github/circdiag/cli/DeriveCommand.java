package io.github.circdiag.cli;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.json.Json;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.symbolic.Equation;
import io.github.circdiag.symbolic.Section;
import io.github.circdiag.symbolic.Topic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code circdiag derive}. */
@Command(
        name = "derive",
        header = "Derive one of the paper's formulas for a given n, with Symja.",
        description = "Starts from a matrix identity with indeterminate entries, eliminates unknowns, and prints what"
                + " is left. S is the cyclic down-shift, and a2x1 is the entry of A in row 2 and column 1.",
        footerHeading = "%nTopics, and the largest n:%n",
        footer = {
            "  alpha        100  the condition on alpha in Theorem 2.10",
            "  recursion     18  the system (4.2), and its polynomial in the last unknown",
            "  inverse       48  the inverses of I + D S and of I + alpha S",
            "  determinant  200  det(D1 + D2 S), formula (2.6)",
            "  system        32  the system (4.7) for a linear factor",
            "  direct        64  the equations of the direct route (4.8)",
            "",
            "Example: circdiag derive system --n 4 --degree 2 --format latex"
        })
final class DeriveCommand extends Subcommand {
    /** The forms of output. */
    enum Format {
        TEXT,
        LATEX,
        JSON
    }

    @Parameters(paramLabel = "TOPIC", description = "alpha, recursion, inverse, determinant, system or direct.")
    Topic topic;

    @Option(names = "--n", required = true, paramLabel = "N", description = "The size of the matrices.")
    int n;

    @Option(names = "--degree", paramLabel = "J", description = "For system: the degree of A in S (default: n-1).")
    @Nullable
    Integer degree;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), latex or json.")
    @Nullable
    Format format;

    @Override
    public Integer call() {
        Format chosen = Objects.requireNonNullElse(format, json ? Format.JSON : Format.TEXT);
        if (json && chosen != Format.JSON) {
            throw new InvalidInputException(
                    "--json contradicts --format " + chosen.name().toLowerCase(Locale.ROOT));
        }
        List<Section> sections = topic.derive(n, degree == null ? OptionalInt.empty() : OptionalInt.of(degree));
        switch (chosen) {
            case TEXT -> printText(sections);
            case LATEX -> printLatex(sections);
            case JSON -> printJson(document(sections));
        }
        return Exit.YES;
    }

    private String heading() {
        return topic.place() + " for n = " + n + (degree == null ? "" : " and degree " + degree) + ", from "
                + topic.identity();
    }

    private void printText(List<Section> sections) {
        out().println(heading());
        for (Section section : sections) {
            out().println();
            out().println(section.description());
            section.equations().forEach(equation -> out().println("  " + equation));
        }
    }

    private void printLatex(List<Section> sections) {
        out().println("% " + heading());
        for (Section section : sections) {
            out().println("% " + section.description());
            if (!section.equations().isEmpty()) {
                out().println("\\begin{gather*}");
                out().println(String.join(" \\\\" + System.lineSeparator(), section.latex()));
                out().println("\\end{gather*}");
            }
        }
    }

    private Map<String, Object> document(List<Section> sections) {
        Map<String, Object> document = Json.document("circdiag-derivation", 1);
        document.put("topic", topic.label());
        document.put("n", n);
        if (topic == Topic.SYSTEM) {
            document.put("degree", Objects.requireNonNullElse(degree, n - 1));
        }
        document.put("place", topic.place());
        document.put("identity", topic.identity());
        document.put("sections", Lists.map(sections, DeriveCommand::tree));
        return document;
    }

    private static Map<String, Object> tree(Section section) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("id", section.id());
        tree.put("description", section.description());
        tree.put("equations", Lists.map(section.equations(), DeriveCommand::tree));
        return tree;
    }

    private static Map<String, Object> tree(Equation equation) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("left", equation.left().toString());
        tree.put("right", equation.right().toString());
        tree.put("latex", equation.latex());
        return tree;
    }
}
