package io.github.circdiag.io.text;

import io.github.circdiag.io.arrays.EntryArithmetic;
import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.arrays.Shape;
import io.github.circdiag.io.arrays.SparseEntries;
import io.github.circdiag.io.arrays.VariableChoice;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.DecimalMark;
import io.github.circdiag.wording.Prose;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists the variables of the text that Octave's {@code save} writes by default. */
final class OctaveText {
    private static final Pattern KEYWORD = Pattern.compile("[#%] (\\w++): *+(.*)");
    private static final Pattern DENSE =
            Pattern.compile("(float |u?int\\d\\d? )?(complex |bool )?(matrix|scalar)|bool");

    /**
     * One variable as written.
     *
     * @param start the line with its name
     * @param keywords its name, type, rows and so on
     * @param data its other lines
     */
    private record Block(Line start, Map<String, String> keywords, List<Cells> data) {
        String get(String keyword) {
            return keywords.getOrDefault(keyword, "");
        }

        int count(String keyword) {
            if (!get(keyword).matches("\\d{1,9}")) {
                throw start.error("this variable needs a line '# " + keyword + ":' with a number");
            }
            return Integer.parseInt(get(keyword));
        }
    }

    private final ReadOptions options;
    private final NumberParser parser = new NumberParser(DecimalMark.POINT, false);
    private final Deque<Block> blocks = new ArrayDeque<>();
    private final List<FileVariable> variables = new ArrayList<>();

    private OctaveText(ReadOptions options) {
        this.options = options;
    }

    static boolean startsAt(Line first, Line second) {
        return first.text().startsWith(" name: ", 1)
                && second.text().startsWith(" type: ", 1)
                && second.text().matches("[#%].*(matrix|scalar|struct|cell|string|range|bool|handle)\\s*");
    }

    static List<FileVariable> variables(Lines lines, ReadOptions options) throws IOException {
        OctaveText text = new OctaveText(options);
        for (Line line = lines.next(); line != null; line = lines.next()) {
            Matcher keyword = KEYWORD.matcher(line.text());
            boolean found = keyword.matches();
            if (found && keyword.group(1).equals("name")) {
                text.blocks.add(new Block(line, new HashMap<>(), new ArrayList<>()));
            }
            if (found && !text.blocks.isEmpty()) {
                text.blocks
                        .getLast()
                        .keywords()
                        .put(keyword.group(1), keyword.group(2).strip());
            } else if (line.hasContent() && !text.blocks.isEmpty()) {
                text.blocks.getLast().data().add(Cells.words(line, '#'));
            }
        }
        while (!text.blocks.isEmpty()) {
            text.visit(text.blocks.getFirst().get("name"), 0);
        }
        return text.variables;
    }

    private void visit(String name, int depth) {
        ReadLimits.requireNesting(depth);
        Block block = blocks.removeFirst();
        String type = block.get("type").replaceFirst("^global ", "");
        if (type.endsWith("struct")) {
            for (int k = block.count("length"); k > 0 && !blocks.isEmpty(); k--) {
                visit(name + "." + blocks.getFirst().get("name"), depth + 1);
            }
        } else if (type.equals("cell")) {
            for (long k = 1, size = shape(block).size(); k <= size && !blocks.isEmpty(); k++) {
                visit(name + "{" + k + "}", depth + 1);
            }
        } else if (DENSE.matcher(type).matches()) {
            VariableChoice.add(variables, new FileVariable.Numeric(name, shape(block), () -> dense(block)));
        } else if (type.matches("sparse .*matrix|.*diagonal matrix|permutation matrix")) {
            VariableChoice.add(variables, new FileVariable.Numeric(name, shape(block), () -> sparse(block, type)));
        } else {
            String advice = type.endsWith("range") ? "; save [x] for a range x" : "";
            VariableChoice.add(
                    variables, new FileVariable.Other(name, "Octave's type " + Messages.quote(type) + advice));
        }
    }

    private static Shape shape(Block block) {
        List<Cells> data = block.data();
        if (block.keywords().containsKey("size")) {
            return Shape.of(block.count("size"), block.count("size"));
        }
        if (block.keywords().containsKey("rows")) {
            return Shape.of(block.count("rows"), block.count("columns"));
        }
        if (data.isEmpty() || !block.keywords().containsKey("ndims")) {
            return Shape.of(data.size(), data.isEmpty() ? 0 : data.get(0).size());
        }
        long[] axes = new long[Math.min(data.get(0).size(), Shape.MAX_AXES)];
        Arrays.setAll(axes, k -> data.get(0).integer(k, 0, Integer.MAX_VALUE, "a size"));
        return Shape.of(axes);
    }

    /** After "ndims" come the sizes and then one entry on each line, by columns. Otherwise a line is a row. */
    private ComplexMatrix dense(Block block) {
        Shape shape = shape(block).asMatrix();
        SparseEntries entries = new SparseEntries(shape.axis(0), shape.axis(1), options);
        int rows = (int) shape.axis(0);
        boolean byColumns =
                block.keywords().containsKey("ndims") && !block.data().isEmpty();
        List<Cells> data = byColumns ? lines(block, 1, shape.size(), 1) : lines(block, 0, rows, shape.axis(1));
        for (int k = 0; k < data.size(); k++) {
            for (int j = 0; j < data.get(k).size(); j++) {
                entries.add(k % rows, byColumns ? k / rows : j, data.get(k).number(j, parser));
            }
        }
        return entries.toMatrix();
    }

    private ComplexMatrix sparse(Block block, String type) {
        long rows = shape(block).asMatrix().axis(0);
        long columns = shape(block).asMatrix().axis(1);
        SparseEntries entries = new SparseEntries(rows, columns, options);
        boolean triplets = type.startsWith("sparse");
        List<Cells> data =
                triplets ? lines(block, 0, block.count("nnz"), 3) : lines(block, 0, Math.min(rows, columns), 1);
        for (int k = 0; k < data.size(); k++) {
            Cells cells = data.get(k);
            if (triplets) {
                int i = (int) cells.integer(0, 1, rows, "the row") - 1;
                entries.add(i, (int) cells.integer(1, 1, columns, "the column") - 1, cells.number(2, parser));
            } else if (type.endsWith("diagonal matrix")) {
                entries.add(k, k, cells.number(0, parser));
            } else {
                int image = (int) cells.integer(0, 1, data.size(), "an index") - 1;
                boolean ofColumns = block.get("orient").equals("c");
                entries.add(ofColumns ? image : k, ofColumns ? k : image, EntryArithmetic.ONE);
            }
        }
        return entries.toMatrix();
    }

    private static List<Cells> lines(Block block, int skipped, long count, long width) {
        List<Cells> data = block.data().subList(skipped, block.data().size());
        if (data.size() != count) {
            throw block.start()
                    .error("this variable should have " + count + " lines of numbers, but has " + data.size());
        }
        for (Cells cells : data) {
            if (cells.size() != width) {
                throw cells.line()
                        .error("this row has " + Prose.count(cells.size(), "entry") + ", but should have " + width);
            }
        }
        return data;
    }
}
