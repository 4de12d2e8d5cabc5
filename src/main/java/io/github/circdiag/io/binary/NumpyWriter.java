package io.github.circdiag.io.binary;

import io.github.circdiag.io.arrays.Shape;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes {@code .npy} of version 1, and {@code .npz}. The same arrays always give the same bytes. */
public final class NumpyWriter {
    /** The magic string, the version and the header's length. */
    private static final int PREFIX = 10;

    private static final int ALIGNMENT = 64;

    private NumpyWriter() {}

    public static void npz(Map<String, OutputArray> arrays, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            // Floating-point data hardly compresses.
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, OutputArray> array : arrays.entrySet()) {
                ZipEntry entry = new ZipEntry(array.getKey() + ".npy");
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                npy(array.getValue(), zip);
            }
        }
    }

    public static void npy(OutputArray array, OutputStream stream) throws IOException {
        LittleEndianOutput out = new LittleEndianOutput(stream);
        if (array instanceof OutputArray.Floats floats) {
            header(floats.complex() ? "<c16" : "<f8", array.shape(), out);
            for (int k = 0; k < floats.values().size(); k++) {
                out.real(floats.values().real(k));
                if (floats.complex()) {
                    out.real(floats.values().imaginary(k));
                }
            }
        } else if (array instanceof OutputArray.Integers integers) {
            header("<i8", array.shape(), out);
            for (long value : integers.values()) {
                out.integer(value, Long.BYTES);
            }
        } else if (array instanceof OutputArray.Booleans flags) {
            header("|b1", array.shape(), out);
            for (int k = 0; k < array.shape().size(); k++) {
                out.integer(flags.values().get(k) ? 1 : 0, 1);
            }
        } else if (array instanceof OutputArray.Strings strings) {
            int width = Math.max(strings.width(), 1);
            header("<U" + width, array.shape(), out);
            for (String text : strings.values()) {
                for (int code : Arrays.copyOf(text.codePoints().toArray(), width)) {
                    out.integer(code, Integer.BYTES);
                }
            }
        }
        out.flush();
    }

    private static void header(String type, Shape shape, LittleEndianOutput out) throws IOException {
        String axes = shape.axes().stream().map(axis -> axis + ",").collect(Collectors.joining(" "));
        String fields = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + axes + "), }";
        String header = fields + " ".repeat(Math.floorMod(-(PREFIX + fields.length() + 1), ALIGNMENT)) + "\n";
        out.latin1(Npy.MAGIC + "\1\0");
        out.integer(header.length(), Short.BYTES);
        out.latin1(header);
    }
}
