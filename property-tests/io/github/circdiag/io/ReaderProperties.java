package io.github.circdiag.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.circdiag.io.binary.Npy;
import io.github.circdiag.io.binary.Npz;
import io.github.circdiag.io.json.JsonReaderTest;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.Table;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

/** Whatever the bytes, the reader gives a matrix or a clear error. */
class ReaderProperties {
    /** One line, with nothing that is invisible or moves the cursor. */
    private static final String VISIBLE = "[ [^\\p{C}\\p{Z}]]+";

    private static final List<String> TOKENS = List.of(
            "0",
            "1",
            "23",
            "456",
            ".",
            ",",
            ",",
            ";",
            "\t",
            " ",
            " ",
            "\n",
            "\n",
            "\r",
            "|",
            "\"",
            "'",
            "-",
            "+",
            "e",
            "i",
            "j",
            "/",
            "*",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            ":",
            "=",
            "#",
            "%",
            "\\",
            "`",
            "abc",
            "NaN",
            "...",
            "\u00a0",
            "\u2212",
            "99999999999",
            "# name: A\n# type: cell\n",
            "# ndims: 2\n",
            "# rows: 2\n",
            "Columns 1 and 2\n",
            "1e3 *\n",
            "sep=",
            "array(");

    private static final List<String> TEXTS = Stream.concat(
                    TextCases.readable().map(TextCases.Example::text),
                    Stream.of(
                                    "coordinate complex hermitian\n2 2 2\n1 1 1 0\n2 1 3 4\n",
                                    "array real skew-symmetric\n3 3\n1\n2\n3\n")
                            .map(rest -> "%%MatrixMarket matrix " + rest))
            .toList();

    private static final int[] EXTREMES = {0, 1, 2, 5, 14, 15, 127, 128, 255, '0', '9', ','};

    @Property(tries = 300)
    void anyBytes(
            @ForAll("magic") String magic,
            @ForAll @Size(max = 200) byte[] bytes,
            @ForAll("options") ReadOptions options) {
        matrixOrClearError(
                (magic + new String(bytes, StandardCharsets.ISO_8859_1)).getBytes(StandardCharsets.ISO_8859_1),
                options);
    }

    @Property(tries = 800)
    void anyTokens(@ForAll("tokens") List<String> tokens, @ForAll("options") ReadOptions options) {
        matrixOrClearError(String.join("", tokens).getBytes(StandardCharsets.UTF_8), options);
    }

    @Property(tries = 800)
    void editedTexts(@ForAll("texts") String text, @ForAll long seed, @ForAll("options") ReadOptions options) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder edited = new StringBuilder(text);
        for (int edits = random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(edited.length() + 1);
            edited.replace(
                    at, at + random.nextInt(4), random.nextBoolean() ? "" : TOKENS.get(random.nextInt(TOKENS.size())));
        }
        matrixOrClearError(edited.toString().getBytes(StandardCharsets.UTF_8), options);
    }

    @Property(tries = 800)
    void damagedBinaryFiles(@ForAll("samples") String name, @ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] bytes = Inputs.sample(name);
        ReadOptions options = ReadOptions.DEFAULT;
        if (name.startsWith("edges")) {
            options = options.withVariable(
                    List.of("sparse", "int64", "long", "padded").get(random.nextInt(4)));
        }
        matrixOrClearError(
                name.endsWith(".npz") && random.nextBoolean() ? damageMembers(bytes, random) : damage(bytes, random),
                options);
    }

    @Property(tries = 200)
    void damagedDocuments(@ForAll long seed) throws IOException {
        String json =
                "{\"format\": \"f\", \"version\": 1, \"n\": 2, \"o\": [{}], \"x\": 1.5e300, \"v\": [[1, 2.5], 3]}";
        Path file = Files.createTempFile("circdiag", ".json");
        try {
            Files.write(file, damage(json.getBytes(StandardCharsets.UTF_8), new SplittableRandom(seed)));
            assertThat(JsonReaderTest.read(file)).hasSizeLessThanOrEqualTo(3);
        } catch (InvalidInputException e) {
            assertThat(e).hasMessageContaining(file.toString());
        } finally {
            Files.delete(file);
        }
    }

    /** No table of plain numbers is taken for something else, whatever its delimiter. */
    @Property(tries = 500)
    void aPlainTableIsReadAsWrittenOrCalledAmbiguous(
            @ForAll("tables") List<List<BigDecimal>> rows, @ForAll("delimiters") String delimiter) {
        try {
            Table table = Inputs.read(join(rows, delimiter, "\n", BigDecimal::toString));
            if (table.columnNames().isEmpty()) {
                assertThat(Inputs.spell(table))
                        .isEqualTo(join(
                                rows, " ", "; ", x -> x.stripTrailingZeros().toPlainString()));
            } else {
                assertThat(table.columnNames()).startsWith("0", "1", "2");
            }
        } catch (InvalidInputException e) {
            assertThat(e).hasMessageContaining("ambiguous");
        }
    }

    private static String join(
            List<List<BigDecimal>> rows, String between, String end, Function<BigDecimal, String> spelling) {
        return rows.stream()
                .map(row -> row.stream().map(spelling).collect(Collectors.joining(between)))
                .collect(Collectors.joining(end));
    }

    private static void matrixOrClearError(byte[] bytes, ReadOptions options) {
        try {
            Table table = Inputs.read(bytes, options.withMaxEntries(10_000));
            assertThat(table.matrix().entries().size()).isBetween(1, 10_000);
            assertThat(table.notes()).allMatch(note -> note.matches(VISIBLE));
        } catch (InvalidInputException e) {
            assertThat(e.getMessage())
                    .matches("(cannot read )?input: " + VISIBLE)
                    .doesNotContain("-Xmx");
        }
    }

    private static byte[] damage(byte[] bytes, SplittableRandom random) {
        byte[] damaged =
                random.nextInt(8) == 0 ? Arrays.copyOf(bytes, 1 + random.nextInt(bytes.length)) : bytes.clone();
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            damaged[random.nextInt(damaged.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : EXTREMES[random.nextInt(EXTREMES.length)]);
        }
        return damaged;
    }

    /** Damages arrays behind valid checksums. */
    private static byte[] damageMembers(byte[] zip, SplittableRandom random) throws IOException {
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip));
                ZipOutputStream out = new ZipOutputStream(result)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(random.nextInt(5) == 0 ? damage(in.readAllBytes(), random) : in.readAllBytes());
            }
        }
        return result.toByteArray();
    }

    @Provide
    Arbitrary<String> magic() {
        return Arbitraries.of(
                "", Npy.MAGIC + "\1\0", Npz.MAGIC, "\u001f\u008b\b", "\u00ff\u00fe", " ".repeat(124) + "\0\1IM");
    }

    @Provide
    Arbitrary<List<String>> tokens() {
        return Arbitraries.of(TOKENS).list().ofMaxSize(25);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(TEXTS);
    }

    @Provide
    Arbitrary<String> samples() throws IOException {
        return Arbitraries.of(
                Stream.concat(BinaryFormatsTest.singleMatrices().stream(), Stream.of("edges.mat", "edges.npz"))
                        .toList());
    }

    @Provide
    Arbitrary<String> delimiters() {
        return Arbitraries.of(",", ", ", ";", "\t", " ", "   ", " | ");
    }

    @Provide
    Arbitrary<List<List<BigDecimal>>> tables() {
        Arbitrary<BigDecimal> numbers = Combinators.combine(
                        Arbitraries.longs().between(-20_000, 20_000), Arbitraries.of(0, 0, 0, 1, 3, 9))
                .as(BigDecimal::valueOf);
        return Arbitraries.integers()
                .between(1, 4)
                .flatMap(width ->
                        numbers.list().ofSize(width).list().ofMinSize(1).ofMaxSize(5));
    }

    @Provide
    Arbitrary<ReadOptions> options() {
        ReadOptions plain = ReadOptions.DEFAULT;
        return Arbitraries.oneOf(
                Arbitraries.just(plain),
                Arbitraries.of(
                        plain.withHeader(true),
                        plain.withHeader(false),
                        plain.withRowLabels(true),
                        plain.withRowLabels(false),
                        plain.withHeader(true).withRowLabels(true),
                        plain.withDecimalMark(ReadOptions.DecimalMark.COMMA),
                        plain.withImaginary(ReadOptions.Imaginary.JOINED),
                        plain.withDelimiter(ReadOptions.Delimiter.COMMA),
                        plain.withSkippedLines(1),
                        plain.withVariable("A"),
                        plain.withDoubles(true)));
    }
}
