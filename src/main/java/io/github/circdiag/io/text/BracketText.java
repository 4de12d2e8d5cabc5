package io.github.circdiag.io.text;

import io.github.circdiag.io.arrays.VariableChoice;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ReadOptions;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a text that is one literal, perhaps assigned to a name or wrapped in a call: {@code A = np.array([[1, 2]])}. */
final class BracketText {
    /** What follows the bracket sets a literal apart from [Data], from units like [s] and from R's [,1]. */
    private static final Pattern START = Pattern.compile(
            "(\\s*+(?:Out\\[\\d++][=:]|[\\w.]++\\s*+(?::=|=|<-))?\\s*+((?:[\\w.]++\\(\\s*+)?))[\\[{](?=\\s*+(?:$|\\d"
                    + "|[-+.\u2212(\\[\\]{\"'#%]|[ijIJ]\\b|(?i:nan|inf|null|none|true|false|complex|np\\.)))");

    private static final Pattern CALL_END = Pattern.compile("(dtype\\s*+=\\s*+[\\w.'\"]++\\s*+)?\\)");
    private static final Pattern CONSTRUCTOR = Pattern.compile("(\\w++\\.)?(?i:array|asarray|matrix|tensor)\\(\\s*+");

    private BracketText() {}

    static boolean startsAt(Line line) {
        return START.matcher(line.text()).lookingAt() && !line.text().matches("\\s*+\\[\\d++,].*");
    }

    static ComplexMatrix read(Lines lines, ReadOptions options, List<String> notes) throws IOException {
        Line first = Objects.requireNonNull(lines.next());
        Matcher start = START.matcher(first.text());
        if (!start.lookingAt()) {
            throw new IllegalArgumentException("no literal starts here");
        }
        boolean call = !start.group(2).isEmpty();
        if (call && !CONSTRUCTOR.matcher(start.group(2)).matches()) {
            throw first.error(
                    start.start(2),
                    "the call " + Messages.quote(start.group(2)) + " is not evaluated; write out the entries");
        }
        TextCursor in = new TextCursor(lines, first, start.end(1));
        if (in.peek() == '{' && (first.text().substring(start.end()) + in.upcoming()).matches("(?s)\\s*+[\"'].*")) {
            return VariableChoice.choose(JsonFields.variables(in, options, notes), options, notes);
        }
        VariableChoice.noteUnnamed(options, notes);
        ComplexMatrix matrix = new BracketLists(in, options, notes).read(!call).toMatrix(3, notes);
        if (call) {
            closeCall(in);
        }
        in.take(';');
        in.finish(notes);
        return matrix;
    }

    private static void closeCall(TextCursor in) throws IOException {
        in.take(',');
        in.peek();
        Matcher end = CALL_END.matcher(in.line().text())
                .region(in.position(), in.line().text().length());
        if (!end.lookingAt()) {
            throw in.error("expected the closing parenthesis");
        }
        in.moveTo(end.end());
    }
}
