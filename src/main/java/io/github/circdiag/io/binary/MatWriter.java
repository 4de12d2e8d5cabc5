package io.github.circdiag.io.binary;

import io.github.circdiag.io.arrays.Shape;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Writes an uncompressed level 5 MAT-file. A vector becomes a column, and a list of strings a character matrix. */
public final class MatWriter {
    private static final String TITLE = "MATLAB 5.0 MAT-file, written by circdiag";
    private static final int TITLE_LENGTH = 116;

    /** Writes the element at one place, counted column after column. */
    @FunctionalInterface
    private interface Item {
        void write(int k) throws IOException;
    }

    /**
     * A data element.
     *
     * @param type its code
     * @param width the bytes of one item
     * @param count the number of items
     * @param item writes each
     */
    private record Part(int type, int width, int count, Item item) {
        long length() {
            return (long) width * count;
        }
    }

    private final LittleEndianOutput out;

    private MatWriter(OutputStream stream) {
        out = new LittleEndianOutput(stream);
    }

    public static void write(Map<String, OutputArray> arrays, OutputStream stream) throws IOException {
        MatWriter writer = new MatWriter(stream);
        writer.out.latin1(TITLE + " ".repeat(TITLE_LENGTH - TITLE.length()) + "\0".repeat(8) + "\0\1IM");
        for (Map.Entry<String, OutputArray> array : arrays.entrySet()) {
            writer.matrix(writer.parts(array.getKey(), array.getValue()));
        }
        writer.out.flush();
    }

    private List<Part> parts(String name, OutputArray array) {
        Shape shape = array.shape().asMatrix();
        int rows = (int) shape.axis(0);
        int columns = (int) shape.axis(1);
        if (array instanceof OutputArray.Strings strings) {
            List<Part> parts = start(name, Mat5.CHAR_CLASS, rows, strings.width());
            parts.add(new Part(MatElement.UTF16, 2, rows * strings.width(), k -> {
                String row = strings.values().get(k % rows);
                out.integer(k / rows < row.length() ? row.charAt(k / rows) : ' ', 2);
            }));
            return parts;
        }
        if (array instanceof OutputArray.Booleans flags) {
            List<Part> parts = start(name, Mat5.UINT8_CLASS | Mat5.LOGICAL_FLAG, rows, columns);
            parts.add(new Part(
                    MatElement.UINT8, 1, rows, k -> out.integer(flags.values().get(k) ? 1 : 0, 1)));
            return parts;
        }
        if (array instanceof OutputArray.Integers integers) {
            // MATLAB rounds whatever is computed with an integer class, so one is kept only where a double loses
            // digits.
            if (integers.values().stream().allMatch(value -> value >= -(1L << 53) && value <= 1L << 53)) {
                return parts(
                        name,
                        OutputArray.of(integers.values().stream()
                                .mapToDouble(Long::doubleValue)
                                .toArray()));
            }
            List<Part> parts = start(name, Mat5.INT64_CLASS, rows, columns);
            parts.add(new Part(
                    MatElement.INT64,
                    8,
                    rows,
                    k -> out.integer(integers.values().get(k), 8)));
            return parts;
        }
        OutputArray.Floats floats = (OutputArray.Floats) array;
        ComplexVector values = floats.values();
        IntUnaryOperator place = k -> k % rows * columns + k / rows;
        List<Part> parts = start(name, Mat5.DOUBLE_CLASS | (floats.complex() ? Mat5.COMPLEX_FLAG : 0), rows, columns);
        parts.add(new Part(MatElement.DOUBLE, 8, values.size(), k -> out.real(values.real(place.applyAsInt(k)))));
        if (floats.complex()) {
            parts.add(new Part(
                    MatElement.DOUBLE, 8, values.size(), k -> out.real(values.imaginary(place.applyAsInt(k)))));
        }
        return parts;
    }

    private List<Part> start(String name, int flags, int rows, int columns) {
        return new ArrayList<>(List.of(
                new Part(MatElement.UINT32, 4, 2, k -> out.integer(k == 0 ? flags : 0, 4)),
                new Part(MatElement.INT32, 4, 2, k -> out.integer(k == 0 ? rows : columns, 4)),
                new Part(MatElement.INT8, 1, name.length(), k -> out.integer(name.charAt(k), 1))));
    }

    private void matrix(List<Part> parts) throws IOException {
        long length = parts.stream()
                .mapToLong(part -> 8 + (part.length() + 7) / 8 * 8)
                .sum();
        if (length > Integer.MAX_VALUE) {
            throw new InvalidInputException("a .mat file cannot hold an array of more than 2 GiB; write .npz");
        }
        out.integer(MatElement.MATRIX, 4);
        out.integer(length, 4);
        for (Part part : parts) {
            out.integer(part.type(), 4);
            out.integer(part.length(), 4);
            for (int k = 0; k < part.count(); k++) {
                part.item().write(k);
            }
            out.integer(0, (int) (-part.length() & 7));
        }
    }
}
