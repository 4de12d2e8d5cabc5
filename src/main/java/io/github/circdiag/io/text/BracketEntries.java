package io.github.circdiag.io.text;

import io.github.circdiag.io.files.Messages;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.DecimalMark;
import io.github.circdiag.model.ReadOptions.Delimiter;
import io.github.circdiag.model.ReadOptions.Imaginary;
import java.io.IOException;
import java.util.List;

/** Collects the numbers that stand between the brackets, commas and semicolons of a literal. */
final class BracketEntries {
    private final TextCursor in;
    private final ReadOptions options;
    private final List<String> notes;
    private final NumberParser parser;
    private final boolean commaSeparates;
    private final ComplexVector.Builder values = ComplexVector.builder();
    private boolean separationNoted;

    BracketEntries(TextCursor in, ReadOptions options, List<String> notes) {
        this.in = in;
        this.options = options;
        this.notes = notes;
        DecimalMark mark = options.decimalMark().orElse(DecimalMark.POINT);
        parser = new NumberParser(mark, false);
        commaSeparates = mark == DecimalMark.POINT;
    }

    /** Reads up to the next punctuation or the line's end, and returns how many numbers that was. */
    int read(boolean afterComma) throws IOException {
        int end = end();
        while (end == in.line().text().length() && endsInOperator(end) && in.joinNextLine()) {
            end = end();
        }
        Line line = in.line();
        int from = in.position();
        int to = line.trim(from, end);
        if (to == from) {
            throw in.error(
                    line.text().charAt(from) == ','
                            ? "an entry is empty"
                            : "unexpected " + Messages.quote(line.text().substring(from)));
        }
        in.moveTo(end);
        boolean quoted =
                to - from > 1 && line.text().charAt(from) == '"' && line.text().indexOf('"', from + 1) == to - 1;
        if (afterComma
                || quoted
                || line.text().startsWith(",", end)
                || line.text().startsWith("}", end)) {
            add(quoted ? parser.parse(line, from + 1, to - 1) : parser.parse(line, from, to));
            return 1;
        }
        Cells cells = atBlanks(line, from, to, line.text().startsWith(";", end));
        for (int k = 0; k < cells.size(); k++) {
            add(cells.number(k, parser));
        }
        return cells.size();
    }

    /** Returns the numbers so far, and starts afresh. */
    ComplexVector take() {
        return values.build();
    }

    private void add(Complex value) {
        ReadLimits.requireEntries(values.size() + 1L, options);
        values.add(value);
    }

    /** MATLAB reads {@code 1 -2i} as two entries. NumPy prints one entry so, but always with points, j and both parts. */
    private Cells atBlanks(Line line, int from, int to, boolean matlab) {
        Cells chosen = new LineSplitter(Delimiter.SPACE, options.imaginary().orElse(Imaginary.SEPARATE))
                .atBlanks(line, from, to);
        Cells joined = new LineSplitter(Delimiter.SPACE, Imaginary.JOINED).atBlanks(line, from, to);
        if (options.imaginary().isPresent() || joined.size() == chosen.size()) {
            return chosen;
        }
        if (!matlab && new Row(joined).all(0, text -> text.matches("-?\\d++\\.[^j]*[-+]\\d++\\.[^j]*j"))) {
            return joined;
        }
        if (!separationNoted) {
            separationNoted = true;
            notes.add("line " + line.number()
                    + ": read a spelling like '1 -2i' as two entries, as MATLAB does; --imaginary joined makes it one");
        }
        return chosen;
    }

    private int end() {
        String text = in.line().text();
        int depth = 0;
        for (int k = in.position(); k < text.length(); k++) {
            char c = text.charAt(k);
            if (c == '(' || (c == '[' && k > in.position() && Character.isLetter(text.charAt(k - 1)))) {
                depth++;
            } else if (depth > 0) {
                depth -= c == ')' || c == ']' ? 1 : 0;
            } else if ((c == ',' && commaSeparates)
                    || c == ';'
                    || (c > 'Z' && "[]{}".indexOf(c) >= 0)
                    || TextCursor.startsComment(text, k)) {
                return k;
            }
        }
        return text.length();
    }

    private boolean endsInOperator(int end) {
        return "+-*/\\^".indexOf(in.line().text().charAt(in.line().trim(in.position(), end) - 1)) >= 0;
    }
}
