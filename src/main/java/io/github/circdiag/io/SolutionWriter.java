package io.github.circdiag.io;

import io.github.circdiag.accurate.ball.Decimals;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.binary.NumpyWriter;
import io.github.circdiag.io.binary.OutputArray;
import io.github.circdiag.io.files.AtomicFiles;
import io.github.circdiag.io.json.Json;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Solution;
import io.github.circdiag.model.SolutionSet;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The formats of a set of solutions. */
public final class SolutionWriter {
    public static final String FORMAT = "circdiag-solutions";
    public static final int VERSION = 1;

    private SolutionWriter() {}

    /** Returns the JSON document. */
    public static Map<String, Object> tree(SolutionSet set) {
        Map<String, Object> tree = heading(set);
        tree.put("complete", set.complete());
        tree.put("degenerate", Lists.map(set.degeneracies(), SolutionSet.Degeneracy::label));
        tree.put("notes", set.notes());
        tree.put("solutions", Lists.map(set.solutions(), SolutionWriter::tree));
        return tree;
    }

    private static Map<String, Object> heading(SolutionSet set) {
        Map<String, Object> tree = Json.document(FORMAT, VERSION);
        tree.put("topic", set.problem().label());
        tree.put("n", set.n());
        set.degree().ifPresent(degree -> tree.put("degree", degree));
        tree.put("count", set.solutions().size());
        tree.put("extent", set.extent().label());
        return tree;
    }

    private static Map<String, Object> tree(Solution solution) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("certified", solution.certified());
        tree.put("digits", solution.digits());
        tree.put("multiple", solution.isMultiple());
        solution.multiplicity().ifPresent(count -> tree.put("multiplicity", count));
        solution.scalars().forEach((name, value) -> tree.put(name, List.of(value.re(), value.im())));
        solution.vectors().forEach((name, vector) -> tree.put(name, Json.values(vector, true)));
        return tree;
    }

    public static void write(Path file, SolutionSet set) {
        switch (ArrayFiles.formatOf(file, ArrayFiles.Format.values())) {
            case JSON -> Json.write(tree(set), file);
            case NPZ, MAT -> ArrayFiles.write(file, arrays(file, set));
            case NPY -> {
                OutputArray table = OutputArray.of(doubles(file, Lists.map(set.solutions(), SolutionWriter::flat)));
                AtomicFiles.write(file, out -> NumpyWriter.npy(table, out));
            }
            case CSV -> AtomicFiles.write(file, out -> writeTable(set, ",", out));
            case TXT -> AtomicFiles.write(file, out -> writeTable(set, " ", out));
        }
    }

    private static Map<String, Object> arrays(Path file, SolutionSet set) {
        List<Solution> all = set.solutions();
        Map<String, Object> arrays = heading(set);
        arrays.put("complete", set.complete() ? 1 : 0);
        arrays.put(
                "certified",
                all.stream().mapToInt(solution -> solution.certified() ? 1 : 0).toArray());
        arrays.put(
                "multiplicity",
                all.stream()
                        .mapToInt(solution -> solution.multiplicity().orElse(0))
                        .toArray());
        if (!all.isEmpty()) {
            for (String name : all.get(0).scalars().keySet()) {
                ComplexVector values = ComplexVector.of(Lists.map(all, solution -> solution.scalar(name)));
                arrays.put(name, doubles(file, List.of(values)).entries());
            }
            for (String name : all.get(0).vectors().keySet()) {
                arrays.put(name, doubles(file, Lists.map(all, solution -> solution.vector(name))));
            }
        }
        return arrays;
    }

    /** Returns the scalar, if there is one, and then the vectors. */
    private static ComplexVector flat(Solution solution) {
        ComplexVector.Builder numbers = ComplexVector.builder();
        solution.scalars().values().forEach(numbers::add);
        for (ComplexVector vector : solution.vectors().values()) {
            IntStream.range(0, vector.size()).forEach(k -> numbers.add(vector.get(k)));
        }
        return numbers.build();
    }

    /** Returns the matrix with these rows, rounded, unless a number would overflow or lose digits by underflow. */
    private static ComplexMatrix doubles(Path file, List<ComplexVector> rows) {
        int length = rows.isEmpty() ? 0 : rows.get(0).size();
        double[] parts = rows.stream()
                .flatMapToDouble(row -> Arrays.stream(row.toInterleaved()))
                .toArray();
        for (int k = 0; k < parts.length / 2; k++) {
            double size = Math.max(Math.abs(parts[2 * k]), Math.abs(parts[2 * k + 1]));
            if (Double.isInfinite(size)
                    || (size < Double.MIN_NORMAL
                            && !rows.get(k / length).get(k % length).isZero())) {
                throw new InvalidInputException("cannot write " + file
                        + ": it holds only doubles, and a solution is beyond their range. Write .json or .csv");
            }
        }
        return new ComplexMatrix(rows.size(), length, ComplexVector.ofInterleaved(parts));
    }

    private static void writeTable(SolutionSet set, String separator, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        for (Solution solution : set.solutions()) {
            ComplexVector row = flat(solution);
            for (int k = 0; k < row.size(); k++) {
                out.write((k == 0 ? "" : separator)
                        + Decimals.format(row.get(k).re(), row.get(k).im()));
            }
            out.write('\n');
        }
        out.flush();
    }
}
