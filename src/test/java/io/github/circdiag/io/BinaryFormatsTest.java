package io.github.circdiag.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.io.binary.Npy;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Sinks;

/** The samples come from NumPy and SciPy: see make.py beside them. */
class BinaryFormatsTest {
    private static final String REAL = "1 0 3; 0 5 6";
    private static final String COMPLEX = "1-2i 0 3-6i; 0 5-10i 6-12i";

    private static Table read(byte[] bytes) {
        return Inputs.read(bytes, ReadOptions.DEFAULT);
    }

    private static Table read(String sample, String variable) {
        return Inputs.read(Inputs.sample(sample), ReadOptions.DEFAULT.withVariable(variable));
    }

    private static byte[] npy(String fields, byte[] body) {
        byte[] header =
                (Npy.MAGIC + "\1\0" + (char) fields.length() + "\0" + fields).getBytes(StandardCharsets.ISO_8859_1);
        return ByteBuffer.allocate(header.length + body.length)
                .put(header)
                .put(body)
                .array();
    }

    static List<String> singleMatrices() throws IOException {
        try (Stream<Path> files = Files.list(Inputs.SAMPLES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.contains("-"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("singleMatrices")
    void readsEachFormatAlsoInGzipAndRefusesItCutShort(String name) throws IOException {
        byte[] bytes = Inputs.sample(name);
        assertThat(Inputs.spell(read(bytes))).isEqualTo(name.startsWith("real") ? REAL : COMPLEX);
        assertThat(read(Inputs.gzip(bytes))).isEqualTo(read(bytes));
        assertThatThrownBy(() -> read(Arrays.copyOf(bytes, bytes.length * 2 / 3)))
                .hasMessageContaining("truncated");
    }

    @Test
    void readsEveryNumericTypeInEitherByteOrder() {
        for (String code : "i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8 f16 c8 c16 c32".split(" ", -1)) {
            for (String order : List.of("little_", "big_")) {
                assertThat(Inputs.spell(read("types.npz", order + code)))
                        .as(order + code)
                        .isEqualTo(code.startsWith("c") ? COMPLEX : REAL);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "edges.npz, bool, 1 0 1; 0 1 1",
        "edges.npz, int64, 9007199254740993; -9223372036854775808",
        "edges.npz, uint64, 18446744073709551615",
        "edges.npz, half, 65504; -0.000000059604644775390625",
        "edges.npz, long, 1.000000000000000000108420217248550443400745280086994171142578125",
        "edges.npz, scalar, 7",
        "edges.npz, padded, " + REAL,
        "edges.mat, logical, 1 0 1; 0 1 1",
        "edges.mat, sparse, 1 0 1; 0 1 1",
        "edges.mat, int64, 9007199254740993",
        "edges.mat, single, " + COMPLEX,
        "edges.mat, c{2}, " + REAL,
        "edges.mat, s(2).A, " + REAL,
        "real-struct.mat, Problem.inner.A, " + REAL
    })
    void losesNothing(String sample, String variable, String matrix) {
        assertThat(Inputs.spell(read(sample, variable))).isEqualTo(matrix);
    }

    @ParameterizedTest
    @CsvSource({
        "cube, 2 x 2 x 2",
        "nan, 'row 2, column 1'",
        "objects, never unpickled",
        "records, named fields",
        "dates, M8",
        "text, but text",
        "absent, half (2)"
    })
    void refusesWhatIsNoMatrix(String variable, String message) {
        assertThatThrownBy(() -> read("edges.npz", variable)).hasMessageContaining(message);
    }

    @Test
    void listsSeveralCandidatesAndNotesAChoice() {
        assertThatThrownBy(() -> read(Inputs.sample("edges.mat")))
                .hasMessageContainingAll("--variable", "c{1} (2 x 2)", "s(2).A (2 x 3)");
        assertThat(read(Inputs.sample("real-stored.npz")).notes())
                .singleElement()
                .asString()
                .contains("A (2 x 3)", "title");
    }

    @Test
    void tellsBinary128FromTheLongDoubleOfX86() {
        byte[] body = ByteBuffer.allocate(32)
                .putLong(0x3FFF800000000000L)
                .putLong(0)
                .putLong(0xC000000000000000L)
                .array();
        assertThat(Inputs.spell(read(npy("{'descr': '>f16', 'fortran_order': False, 'shape': (2,)}", body))))
                .isEqualTo("1.5; -2");
    }

    @Test
    void readsBigEndianMatFiles() throws IOException {
        byte[] four = ByteBuffer.allocate(26)
                .putInt(1030)
                .putInt(1)
                .putInt(2)
                .putInt(0)
                .putInt(2)
                .putShort((short) 0x4100)
                .putShort((short) -3)
                .putShort((short) 4)
                .array();
        assertThat(Inputs.spell(read(four))).isEqualTo("-3 4");
        ByteBuffer five = ByteBuffer.allocate(400);
        Mat5.newMatFile()
                .addArray("A", Mat5.newComplexScalar(1.5, -2))
                .writeTo(Sinks.wrap(five).order(ByteOrder.BIG_ENDIAN));
        assertThat(five.get(126)).isEqualTo((byte) 'M');
        assertThat(Inputs.spell(read(Arrays.copyOf(five.array(), five.position()))))
                .isEqualTo("1.5-2i");
    }

    @Test
    void checksDeclaredSizesBeforeAllocating() throws IOException {
        assertThatThrownBy(() -> read(npy(
                        "{'descr': '<f8', 'fortran_order': False, 'shape': (4294967296, 4294967296)}", new byte[0])))
                .hasMessageContaining("too large");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(new byte[] {14, 0, 0, 0, -1, -1, -1, 127});
        }
        assertThatThrownBy(() -> read(mat(element(15, packed.toByteArray())))).hasMessageContaining("1 GiB");
    }

    @Test
    void boundsTheNestingOfCells() {
        byte[] content = new byte[0];
        for (int depth = 0; depth < 40; depth++) {
            content = ByteBuffer.allocate(48 + content.length)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(6)
                    .putInt(8)
                    .putLong(1)
                    .putInt(5)
                    .putInt(8)
                    .putInt(1)
                    .putInt(1)
                    .putInt(0x10001)
                    .putInt('c')
                    .put(element(14, content))
                    .array();
        }
        byte[] file = mat(element(14, content));
        assertThatThrownBy(() -> read(file)).hasMessageContaining("nested too deeply");
    }

    @ParameterizedTest
    @CsvSource({"MATLAB 7.3 MAT-file, truncated", "BZh91AY&SY, bzip2", "Octave-1-L, save -v7"})
    void saysWhatToDoWithOtherFormats(String start, String advice) {
        assertThatThrownBy(() -> Inputs.read(start)).hasMessageContaining(advice);
    }

    @Test
    void aDamagedGzipIsRefused() throws IOException {
        byte[] bytes = Inputs.gzip(Inputs.sample("complex-v1.npy"));
        bytes[bytes.length - 6]++;
        assertThatThrownBy(() -> read(bytes)).hasMessageContaining("damaged");
    }

    @Test
    void aDamagedArrayInAZipIsRefused() {
        byte[] bytes = Inputs.sample("real-stored.npz");
        // The first array's values start after the line end of its header.
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf(" \n") + 2]++;
        assertThatThrownBy(() -> read(bytes)).hasMessageContaining("checksum");
    }

    private static byte[] element(int type, byte[] data) {
        return ByteBuffer.allocate(8 + data.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(type)
                .putInt(data.length)
                .put(data)
                .array();
    }

    private static byte[] mat(byte[] element) {
        return ByteBuffer.allocate(128 + element.length)
                .put(Inputs.sample("edges.mat"), 0, 128)
                .put(element)
                .array();
    }
}
