package io.github.circdiag.io;

import io.github.circdiag.MatrixFiles;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.Table;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Reads small inputs, and spells the results so that a test can state them in one string. */
public final class Inputs {
    static final Path SAMPLES = Path.of("src/test/resources/formats");

    private Inputs() {}

    static Table read(String text) {
        return read(text, ReadOptions.DEFAULT);
    }

    static Table read(String text, ReadOptions options) {
        return read(text.getBytes(StandardCharsets.UTF_8), options);
    }

    static Table read(byte[] bytes, ReadOptions options) {
        return MatrixFiles.read(new ByteArrayInputStream(bytes), "input", options);
    }

    static byte[] sample(String name) {
        try {
            return Files.readAllBytes(SAMPLES.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** Returns exactly the entries, like "1.5 -2; 3+4i 1/3". */
    public static String spell(Table table) {
        ComplexMatrix matrix = table.matrix();
        return IntStream.range(0, matrix.rows())
                .mapToObj(i -> IntStream.range(0, matrix.columns())
                        .mapToObj(j -> spell(matrix.get(i, j)))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("; "));
    }

    public static String spell(Complex z) {
        String im = z.im().signum() == 0 ? "" : (z.im().signum() > 0 ? "+" : "") + plain(z.im()) + "i";
        return plain(z.re()) + im + (z.isDecimal() ? "" : "/" + z.denominator());
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
