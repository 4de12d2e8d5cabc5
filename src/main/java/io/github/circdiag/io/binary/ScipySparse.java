package io.github.circdiag.io.binary;

import io.github.circdiag.io.arrays.ArrayPart;
import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.arrays.Shape;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Reads the arrays that {@code scipy.sparse.save_npz} writes: CSR, CSC, BSR, COO or DIA. */
final class ScipySparse {
    private final Map<String, Npz.Member> members;
    private final ReadOptions options;

    private ScipySparse(Map<String, Npz.Member> members, ReadOptions options) {
        this.members = members;
        this.options = options;
    }

    static boolean matches(Map<String, Npz.Member> members) {
        Npz.Member format = members.get("format");
        return format != null && format.header().isText() && members.keySet().containsAll(List.of("shape", "data"));
    }

    static FileVariable variable(Map<String, Npz.Member> members, ReadOptions options) throws IOException {
        ScipySparse sparse = new ScipySparse(members, options);
        NumberBuffer axes = sparse.indices("shape");
        if (axes.size() < 1 || axes.size() > 2) {
            throw new InvalidInputException(
                    "a sparse array must have one axis or two, but this one has " + axes.size());
        }
        int columns = axes.index(axes.size() - 1, 0, Integer.MAX_VALUE);
        if (axes.size() == 1) {
            // SciPy stores one axis as a row.
            return new FileVariable.Numeric(
                    "vector",
                    Shape.of(columns),
                    () -> new ComplexMatrix(columns, 1, sparse.read(1, columns).entries()));
        }
        int rows = axes.index(0, 0, Integer.MAX_VALUE);
        return new FileVariable.Numeric("matrix", Shape.of(rows, columns), () -> sparse.read(rows, columns));
    }

    private ComplexMatrix read(int rows, int columns) throws IOException {
        ReadLimits.entries(rows, columns, options);
        Npy data = member("data").header();
        BinaryValues values = member("data").values(options);
        int[] places = new int[values.re().size()];
        Arrays.fill(places, -1);
        String kind = String.join("", member("format").texts());
        switch (kind) {
            case "csr" -> compressed(places, indices("indptr"), indices("indices"), rows, columns, false);
            case "csc" -> compressed(places, indices("indptr"), indices("indices"), rows, columns, true);
            case "bsr" -> blocks(places, data, rows, columns);
            case "coo" -> coordinates(places, rows, columns);
            case "dia" -> diagonals(places, data, rows, columns);
            default -> throw new InvalidInputException("the sparse format " + Messages.quote(kind) + " is unknown");
        }
        return values.scattered(rows, columns, places, options);
    }

    /** Fills in the place, counted row after row, of each value of a matrix stored by compressed rows or columns. */
    static void compressed(
            int[] places, NumberBuffer starts, NumberBuffer indices, int rows, int columns, boolean byColumns) {
        int k = starts.index(0, 0, 0);
        for (int outer = 0; outer < (byColumns ? columns : rows); outer++) {
            for (int end = starts.index(outer + 1, k, places.length); k < end; k++) {
                int inner = indices.index(k, 0, (byColumns ? rows : columns) - 1L);
                places[k] = byColumns ? inner * columns + outer : outer * columns + inner;
            }
        }
    }

    private void blocks(int[] places, Npy data, int rows, int columns) throws IOException {
        requireAxes(data, 3);
        if (places.length == 0) {
            return;
        }
        int height = (int) data.shape().axis(1);
        int width = (int) data.shape().axis(2);
        int[] blocks = new int[places.length / (height * width)];
        int across = columns / width;
        Arrays.fill(blocks, -1);
        compressed(blocks, indices("indptr"), indices("indices"), rows / height, across, false);
        for (int k = 0; k < places.length; k++) {
            int block = blocks[data.coordinate(k, 0)];
            if (block >= 0) {
                int i = block / across * height + data.coordinate(k, 1);
                places[k] = i * columns + block % across * width + data.coordinate(k, 2);
            }
        }
    }

    private void coordinates(int[] places, int rows, int columns) throws IOException {
        if (members.containsKey("coords")) {
            // One row for each axis.
            Npy layout = member("coords").header();
            NumberBuffer all = indices("coords");
            int axes = indices("shape").size();
            if (!layout.shape().equals(Shape.of(axes, places.length))) {
                throw new InvalidInputException("the sparse array is damaged: its coordinates are " + layout.shape());
            }
            IntUnaryOperator stored = ArrayPart.all(layout.shape()).places(layout.byColumns());
            Arrays.setAll(
                    places,
                    k -> (axes == 1 ? 0 : all.index(stored.applyAsInt(k), 0, rows - 1L)) * columns
                            + all.index(stored.applyAsInt((axes - 1) * places.length + k), 0, columns - 1L));
            return;
        }
        NumberBuffer i = indices("row");
        NumberBuffer j = indices("col");
        Arrays.setAll(places, k -> i.index(k, 0, rows - 1L) * columns + j.index(k, 0, columns - 1L));
    }

    private void diagonals(int[] places, Npy data, int rows, int columns) throws IOException {
        requireAxes(data, 2);
        NumberBuffer offsets = indices("offsets");
        for (int k = 0; k < places.length; k++) {
            int j = data.coordinate(k, 1);
            long i = (long) j - offsets.index(data.coordinate(k, 0), Integer.MIN_VALUE, Integer.MAX_VALUE);
            places[k] = i >= 0 && i < rows && j < columns ? (int) i * columns + j : -1;
        }
    }

    private static void requireAxes(Npy data, int count) {
        if (data.shape().axes().size() != count) {
            throw new InvalidInputException("the sparse matrix is damaged: its data is " + data.shape());
        }
    }

    private NumberBuffer indices(String name) throws IOException {
        return member(name).values(ReadOptions.DEFAULT).re();
    }

    private Npz.Member member(String name) {
        Npz.Member member = members.get(name);
        if (member == null) {
            throw new InvalidInputException("the sparse matrix has no array '" + name + "'");
        }
        return member;
    }
}
