package io.github.circdiag.io.text;

import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.arrays.Shape;
import io.github.circdiag.io.arrays.SparseEntries;
import io.github.circdiag.model.ReadOptions;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a text that is one literal, perhaps assigned to a name or in a {@link LiteralWrapper}: {@code A = np.array([[1, 2]])}. */
final class BracketText {
    /** What follows the bracket sets a literal apart from [Data], from units like [s] and from R's [,1]. */
    private static final Pattern START =
            Pattern.compile("\\s*+(?:Out\\[\\d++][=:]|[\\w.]++(?: data)?\\s*+(?::=|=|<-))?\\s*+("
                    + LiteralWrapper.OPENING + ")[\\[{](?=\\s*+(?:$|\\d|" + LiteralWrapper.INNER
                    + "|[-+.\u2212(\\[\\]{\"'#%]|[ijIJ]\\b|(?i:nan|inf|null|none|true|false|complex|np\\.)))");

    private static final Pattern INDEXED_ENTRY = Pattern.compile("\\(?(\\d{1,9})(?:,(\\d{1,9}))?\\)?=");

    private BracketText() {}

    static boolean startsAt(Line line) {
        return START.matcher(line.text()).lookingAt() && !line.text().matches("\\s*+\\[\\d++,].*");
    }

    /** Returns the literal as an unnamed array, or the fields of a JSON object. */
    static List<FileVariable> read(List<Line> titles, Lines lines, ReadOptions options, List<String> notes)
            throws IOException {
        Line first = Objects.requireNonNull(lines.next());
        Matcher start = START.matcher(first.text());
        if (!start.lookingAt()) {
            throw new IllegalArgumentException("no literal starts here");
        }
        LiteralWrapper wrapper = new LiteralWrapper(titles, first, start.start(1), start.end(1));
        TextCursor in = new TextCursor(lines, first, start.end(1));
        boolean braces = in.peek() == '{';
        if (braces && (first.text().substring(start.end()) + in.upcoming()).matches("(?s)\\s*+[\"'].*")) {
            return JsonFields.variables(in, options, notes);
        }
        BracketLists.Array written = braces && !wrapper.sizes().isEmpty()
                ? indexed(in, new Shape(wrapper.sizes()), options, notes)
                : new BracketLists(in, options, notes).read(wrapper.isEmpty());
        BracketLists.Array array = new BracketLists.Array(wrapper.close(in, written.shape()), written.values());
        in.take(';');
        in.finish(notes);
        return List.of(new FileVariable.Numeric(
                "", array.shape(), (part, gaps) -> array.pick(part).toMatrix(3, notes)));
    }

    /** Reads Maple's set of entries, in which those that are zero may be missing: <code>{(1, 1) = 5, (2, 1) = 7}</code>. */
    private static BracketLists.Array indexed(TextCursor in, Shape shape, ReadOptions options, List<String> notes)
            throws IOException {
        Shape sizes = shape.asMatrix();
        SparseEntries entries = new SparseEntries(sizes.axis(0), sizes.axis(1), options);
        BracketEntries values = new BracketEntries(in, options, notes);
        in.take('{');
        while (!in.take('}')) {
            StringBuilder key = new StringBuilder();
            while (key.indexOf("=") < 0 && "(0123456789,)=".indexOf(in.peek()) >= 0 && key.length() < 30) {
                key.append(in.peek());
                in.take(in.peek());
            }
            Matcher place = INDEXED_ENTRY.matcher(key);
            boolean found = place.matches();
            int i = found ? Integer.parseInt(place.group(1)) : 0;
            int j = found && place.group(2) != null ? Integer.parseInt(place.group(2)) : 1;
            if (i < 1 || i > sizes.axis(0) || j < 1 || j > sizes.axis(1) || in.peek() == TextCursor.END) {
                throw in.error("expected an entry like (1, 2) = 5, within " + shape);
            }
            values.read(true);
            entries.add(i - 1, j - 1, values.take().get(0));
            in.take(',');
        }
        return new BracketLists.Array(shape, entries.toMatrix().entries());
    }
}
