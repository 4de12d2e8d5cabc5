package io.github.circdiag.io.text;

import io.github.circdiag.arithmetic.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins the lines of a record whose quoted fields have line breaks in them, as RFC 4180 allows. A break becomes a blank. A
 * quote that is not closed at the end of a field is an ordinary character.
 */
final class QuotedFields {
    private static final String DELIMITERS = ",;\t|";
    private static final int MOST_LINES = 10_000;

    private final Deque<Line> pending;
    private final Lines.Source<Line> source;
    private final List<String> notes;
    private boolean noted;

    /** Takes over the lines that have been read ahead of the source. */
    QuotedFields(Deque<Line> pending, Lines.Source<Line> source, List<String> notes) {
        this.pending = pending;
        this.source = source;
        this.notes = notes;
    }

    @Nullable
    Line next() throws IOException {
        Line first = take();
        if (first == null || first.text().indexOf('"') < 0 || Comments.is(first) || !endsOpen(first.text(), 0)) {
            return first;
        }
        List<Line> further = new ArrayList<>();
        for (Line line = take(); line != null; line = take()) {
            further.add(line);
            int close = closing(line.text(), 0);
            if (further.size() > MOST_LINES || (close >= 0 && !endsField(line, close + 1))) {
                break;
            }
            if (close >= 0 && !endsOpen(line.text(), close + 1)) {
                return joined(first, further);
            }
        }
        Collections.reverse(further);
        further.forEach(pending::push);
        return first;
    }

    /** Returns the position of the first quote from here on that is not one of a pair, or -1. */
    static int closing(String text, int from) {
        int at = text.indexOf('"', from);
        while (at >= 0 && text.startsWith("\"", at + 1)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }

    private Line joined(Line first, List<Line> further) {
        int last = further.get(further.size() - 1).number();
        if (!noted) {
            noted = true;
            notes.add("took lines " + first.number() + " to " + last
                    + " as one row, since a quoted field has a line break");
        }
        return new Line(
                first.number(), first.text() + " " + String.join(" ", Lists.map(further, Line::text)), last, false);
    }

    private @Nullable Line take() throws IOException {
        return pending.isEmpty() ? source.next() : pending.poll();
    }

    private static boolean endsField(Line line, int at) {
        return at == line.text().length()
                || Line.isBlank(line.text().charAt(at))
                || DELIMITERS.indexOf(line.text().charAt(at)) >= 0;
    }

    /** The delimiter is not known yet. A blank starts a field only while no other delimiter has been seen. */
    private static boolean endsOpen(String text, int from) {
        boolean marked = false;
        boolean atStart = from == 0;
        for (int k = from; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c == '"' && atStart) {
                k = closing(text, k + 1);
                if (k < 0) {
                    return true;
                }
            }
            boolean delimiter = DELIMITERS.indexOf(c) >= 0;
            marked |= delimiter;
            atStart = delimiter || (Line.isBlank(c) && (atStart || !marked));
        }
        return false;
    }
}
