package io.github.circdiag.io.text;

import io.github.circdiag.io.arrays.Shape;
import io.github.circdiag.io.files.Messages;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What programs print round the brackets of an array: calls like {@code tensor(…, device='cpu')} and {@code Matrix(2, 2, …)},
 * or {@code <tf.Tensor: …>}. It may name a type and describe the array. Whatever would compute or rearrange is refused.
 */
final class LiteralWrapper {
    /** A name, perhaps with Maple's or Julia's parameters; a parenthesis; and any sizes. */
    private static final String CALL =
            "([\\w.]++)(?:\\[(?:row|column)]|\\{[^(]*+)?\\(\\s*+((?:\\d{1,9}+\\s*+,\\s*+){0,9}+)(?:data\\s*+=\\s*+)?+";

    private static final String ANGLE = "<[\\w.]++[^\\[]*?=\\s*+";
    private static final String JULIA_TYPE =
            "(?:(?:Big)?Float\\d*|(?:Big|U)?Int\\d*|ComplexF\\d+|Bool|Real|Number|Any|(?:Complex|Rational)\\{[\\w{}]++)";

    /** All that may stand between an assignment and the first bracket. */
    static final String OPENING = "(?:" + ANGLE + ")?(?:" + CALL + "){0,4}" + JULIA_TYPE + "?";

    /** A call round a list that is itself an item of a list: {@code [array([1, 2]), array([3, 4])]}. */
    static final String INNER = "(?:" + CALL + ")(?=\\[)";

    private static final Pattern INNER_OPENER = Pattern.compile(INNER);
    private static final Pattern OPENER = Pattern.compile(ANGLE + "|" + CALL);
    private static final Pattern OPEN_LINE =
            Pattern.compile("\\s*+(?:[\\w.]++\\s*+:?=\\s*+)?(?:" + ANGLE + "|" + CALL + "){1,4}");

    /** A prompt, or a line that describes the array below it. */
    private static final Pattern HEADING =
            Pattern.compile("\\s*+(?:(?:In ?\\[\\d++]:|>>>|julia>).*|[<\\p{L}].*\\bshape\\s*+=.*)");

    private static final Pattern TYPE = Pattern.compile(
            "(?i)(?:.*\\.)?(?!\\w*(?:diag|transp|inv|conj|adj|rand|symm|hermit|triang|band|exp|log|sqrt))"
                    + "(?:\\w*(?:array|matrix|tensor|vector|operator)|mat|qobj|variable|constant|parameter|unitarygate|superop|choi|chi|ptm)");
    private static final Pattern ELEMENT_TYPE =
            Pattern.compile("(?:\\w++\\.)?(?:float|complex|u?int|double|bool)\\w*+");
    private static final Pattern REARRANGING =
            Pattern.compile("(?:scan|transpose|fill|mask)=.*|shape=(?!\\[]$).*|storage=(?!rectangular$|sparse$).*");
    private static final Pattern SIZES = Pattern.compile("(?:shape|size)=[(\\[]((?:\\d{1,9}+,?){1,9})[)\\]]");
    private static final int LONGEST_ARGUMENT = 1000;

    /** The characters that close what is open, the innermost first. */
    private final Deque<Character> closers = new ArrayDeque<>();

    private List<Long> sizes = List.of();

    /** A name like ToeplitzMatrix, which builds a matrix if it is given a flat list. */
    private String builder = "";

    /** Reads what opens on the titles right above a line, and between two positions of it. */
    LiteralWrapper(List<Line> titles, Line line, int from, int to) {
        int first = titles.size();
        while (first > 0 && OPEN_LINE.matcher(titles.get(first - 1).text()).matches()) {
            first--;
        }
        titles.subList(first, titles.size())
                .forEach(title -> open(title, 0, title.text().length()));
        open(line, from, to);
    }

    /** Moves past the call that opens at the cursor, if one does. */
    static Optional<LiteralWrapper> inner(TextCursor in) {
        Line line = in.line();
        Matcher call = INNER_OPENER
                .matcher(line.text())
                .region(in.position(), line.text().length());
        if (!call.lookingAt()) {
            return Optional.empty();
        }
        in.moveTo(call.end());
        return Optional.of(new LiteralWrapper(List.of(), line, call.start(), call.end()));
    }

    static boolean isHeading(Line line) {
        return HEADING.matcher(line.text()).matches()
                || OPEN_LINE.matcher(line.text()).matches();
    }

    boolean isEmpty() {
        return closers.isEmpty();
    }

    /** Returns the sizes that stand before the brackets, if any do. */
    List<Long> sizes() {
        return sizes;
    }

    /** Reads to the end of the wrapper, and returns the array's axes. Sizes fold a flat list into rows. */
    Shape close(TextCursor in, Shape written) throws IOException {
        for (char closer : closers) {
            while (!in.take(closer)) {
                if (!in.take(',')) {
                    throw in.error("expected the closing " + (closer == ')' ? "parenthesis" : "'>'"));
                }
                argument(in, closer);
            }
        }
        if (!builder.isEmpty() && written.axes().size() == 1 && sizes.isEmpty()) {
            throw in.error(notEvaluated(builder));
        }
        Shape declared = sizes.isEmpty() ? written : new Shape(sizes);
        if (!declared.equals(written) && !(written.axes().size() == 1 && written.size() == declared.size())) {
            throw in.error("the array is said to be " + declared + ", but its entries make " + written);
        }
        return declared;
    }

    private void open(Line line, int from, int to) {
        for (Matcher opener = OPENER.matcher(line.text()).region(from, to); opener.find(); ) {
            String name = opener.group(1);
            closers.push(name == null ? '>' : ')');
            if (name != null) {
                if (!TYPE.matcher(name).matches()) {
                    throw line.error(opener.start(), notEvaluated(name));
                }
                builder = name.matches("(?i).*\\w(?<!as)matrix") ? name : builder;
                sizes = opener.group(2).isEmpty() ? sizes : numbers(opener.group(2));
            }
        }
    }

    private void argument(TextCursor in, char closer) throws IOException {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        for (char c = in.peek(); depth > 0 || (c != ',' && c != closer); c = in.peek()) {
            if (c == TextCursor.END || text.length() > LONGEST_ARGUMENT) {
                throw in.error("expected the closing parenthesis");
            }
            if (JsonFields.isQuote(c)) {
                text.append(in.string());
            } else {
                depth += ("([{<".indexOf(c) >= 0 ? 1 : 0) - (")]}>".indexOf(c) >= 0 ? 1 : 0);
                text.append(c);
                in.take(c);
            }
        }
        String argument = text.toString();
        Matcher declared = SIZES.matcher(argument);
        if (declared.matches()) {
            sizes = numbers(declared.group(1));
        } else if (REARRANGING.matcher(argument).matches()
                || !(argument.matches("|\\w++=.*")
                        || ELEMENT_TYPE.matcher(argument).matches())) {
            throw in.error("the argument " + Messages.quote(argument) + " is not evaluated; write out the entries");
        }
    }

    private static String notEvaluated(String name) {
        return "the call " + Messages.quote(name + "(") + " is not evaluated; write out the entries";
    }

    private static List<Long> numbers(String list) {
        return Pattern.compile("\\d++")
                .matcher(list)
                .results()
                .map(size -> Long.valueOf(size.group()))
                .toList();
    }
}
