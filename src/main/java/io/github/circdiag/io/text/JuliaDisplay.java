package io.github.circdiag.io.text;

import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.DecimalMark;
import io.github.circdiag.model.ReadOptions.Delimiter;
import io.github.circdiag.model.ReadOptions.Imaginary;
import io.github.circdiag.wording.Prose;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an array as Julia displays it: rows below a line like {@code 2×3 Matrix{Float64}:}. */
final class JuliaDisplay {
    private static final Pattern HEADING = Pattern.compile(
            "\\s*+(\\d{1,9})(?:\u00d7(\\d{1,9})|-element) (?=.*(?:\\{|eltype|Bit(?:Matrix|Vector))).*:\\s*+");

    private JuliaDisplay() {}

    static boolean startsAt(Line line) {
        return HEADING.matcher(line.text()).matches();
    }

    static ComplexMatrix read(Lines lines, ReadOptions options, List<String> notes) throws IOException {
        Line first = Objects.requireNonNull(lines.next());
        Matcher heading = HEADING.matcher(first.text());
        if (!heading.matches()) {
            throw new IllegalArgumentException("no display starts here");
        }
        int rows = Integer.parseInt(heading.group(1));
        int columns = heading.group(2) == null ? 1 : Integer.parseInt(heading.group(2));
        int size = ReadLimits.entries(rows, columns, options);
        LineSplitter splitter = new LineSplitter(Delimiter.SPACE, Imaginary.SEPARATE);
        NumberParser parser = new NumberParser(DecimalMark.POINT, false);
        ComplexVector.Builder entries = ComplexVector.builder();
        for (Line line = lines.next(); line != null && entries.size() <= size; line = lines.next()) {
            if (line.hasContent() && !line.text().strip().equals("julia>")) {
                Cells cells = splitter.split(line);
                for (int k = 0; k < cells.size(); k++) {
                    entries.add(cells.number(k, parser));
                }
                if (cells.size() != columns) {
                    throw line.error(
                            "this row has " + Prose.count(cells.size(), "entry") + ", but should have " + columns);
                }
            }
        }
        if (entries.size() != size) {
            throw first.error("declares " + Prose.count(rows, "row") + ", but "
                    + (entries.size() < size ? "fewer" : "more") + " follow");
        }
        notes.add("read a Julia display; it shows only a few digits, and writedlm keeps all");
        return new ComplexMatrix(rows, columns, entries.build());
    }
}
