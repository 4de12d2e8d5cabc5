package io.github.circdiag.io.text;

import io.github.circdiag.io.ArrayFiles;
import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.arrays.VariableChoice;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.io.json.Json;
import io.github.circdiag.model.ReadOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists the arrays in the fields of a JSON object, with those of inner objects as {@code outer.inner}. */
final class JsonFields {
    private final TextCursor in;
    private final ReadOptions options;
    private final List<String> notes;
    private final List<FileVariable> variables = new ArrayList<>();

    /** The top level's strings and numbers. */
    private final Map<String, String> scalars = new HashMap<>();

    private JsonFields(TextCursor in, ReadOptions options, List<String> notes) {
        this.in = in;
        this.options = options;
        this.notes = notes;
    }

    static List<FileVariable> variables(TextCursor in, ReadOptions options, List<String> notes) throws IOException {
        JsonFields fields = new JsonFields(in, options, notes);
        fields.object("", 1);
        in.finish(notes);
        if (ArrayFiles.VECTOR_FORMAT.equals(fields.scalars.get("format"))) {
            String version = fields.scalars.getOrDefault("version", "");
            Json.requireVersion(
                    ArrayFiles.VECTOR_FORMAT,
                    ArrayFiles.VECTOR_VERSION,
                    version.matches("\\d{1,9}") ? Long.parseLong(version) : 0);
        }
        return fields.variables;
    }

    private void object(String path, int depth) throws IOException {
        ReadLimits.requireNesting(depth);
        in.take('{');
        while (!in.take('}')) {
            if (!isQuote(in.peek())) {
                throw in.error("expected a field's name in quotes, or the closing brace");
            }
            String name = path + in.string();
            if (!in.take(':')) {
                throw in.error("expected a colon");
            }
            value(name, depth);
            if (!in.take(',') && in.peek() != '}') {
                throw in.error("expected a comma or the closing brace");
            }
        }
    }

    private void value(String name, int depth) throws IOException {
        char c = in.peek();
        if (c == '{') {
            object(name + ".", depth + 1);
        } else if (c != '[') {
            scalars.put(name, isQuote(c) ? in.string() : word());
            VariableChoice.add(variables, new FileVariable.Other(name, "a single value"));
        } else if (options.variable().orElse(name).equals(name) && startsWithNumber()) {
            BracketLists.Array array = new BracketLists(in, options, notes).read(false);
            // In the program's own files, a list of pairs is a complex vector.
            VariableChoice.add(
                    variables,
                    new FileVariable.Numeric(
                            name,
                            array.shape(),
                            (part, gaps) -> array.pick(part)
                                    .toMatrix(
                                            scalars.getOrDefault("format", "").startsWith("circdiag-") ? 2 : 3,
                                            notes)));
        } else {
            skipList();
            VariableChoice.add(variables, new FileVariable.Other(name, "a list"));
        }
    }

    private boolean startsWithNumber() throws IOException {
        String start = in.line()
                .text()
                .substring(
                        in.position(),
                        Math.min(in.position() + 200, in.line().text().length()));
        return !(start + in.upcoming()).matches("(?s)[\\[\\s]*+(\\{|[\"'](?![-+(.]*\\d)).*");
    }

    private String word() {
        String text = in.line().text();
        int from = in.position();
        int to = from;
        while (to < text.length() && ",}] ".indexOf(text.charAt(to)) < 0) {
            to++;
        }
        in.moveTo(to);
        return text.substring(from, to);
    }

    private void skipList() throws IOException {
        long depth = 0;
        do {
            char c = in.peek();
            if (c == TextCursor.END) {
                throw in.error("the file ends before the closing bracket");
            }
            if (isQuote(c)) {
                in.string();
            } else {
                depth += c == '[' ? 1 : 0;
                depth -= c == ']' ? 1 : 0;
                in.take(c);
            }
        } while (depth > 0);
    }

    static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }
}
