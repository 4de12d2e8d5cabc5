package io.github.circdiag.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.MatrixFiles;
import io.github.circdiag.io.json.Json;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.Table;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;

class ArrayFilesTest {
    private static final ComplexMatrix MATRIX =
            new ComplexMatrix(2, 3, ComplexVector.ofInterleaved(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 0.1));

    private static Path written(Path file, int version) {
        Map<String, Object> arrays = Json.document("circdiag-test", version);
        arrays.put("values", MATRIX);
        arrays.put("phases", new double[] {0.5, -1});
        arrays.put("kinds", new int[] {0, 1});
        arrays.put("flags", new boolean[] {false, true});
        arrays.put("types", List.of("diagonal", "circulant"));
        arrays.put("seed", Long.MAX_VALUE);
        arrays.put("residual", 1e-13);
        ArrayFiles.write(file, arrays);
        return file;
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.npz", "a.MAT"})
    void namedArraysComeBack(String name, @TempDir Path folder) {
        Path file = written(folder.resolve(name), 1);
        assertThat(NamedArrays.isArrayFile(file)).isTrue();
        assertThat(file).hasSameBinaryContentAs(written(folder.resolve("again-" + name), 1));
        assertThat(NamedArrays.<String>read(file, ArrayFilesTest::checkedFormat))
                .isEqualTo("circdiag-test");
        assertThatThrownBy(() -> NamedArrays.read(written(file, 2), ArrayFilesTest::checkedFormat))
                .hasMessageContaining("newer");
    }

    private static String checkedFormat(NamedArrays arrays) {
        arrays.requireFormat("circdiag-test", 1);
        assertThat(arrays.matrix("values")).isEqualTo(MATRIX);
        assertThat(arrays.vector("phases")).isEqualTo(ComplexVector.ofReal(0.5, -1));
        assertThat(arrays.vector("kinds")).isEqualTo(ComplexVector.ofReal(0, 1));
        assertThat(arrays.vector("flags")).isEqualTo(ComplexVector.ofReal(0, 1));
        assertThat(arrays.texts("types")).containsExactly("diagonal", "circulant");
        assertThat(arrays.integer("seed")).isEqualTo(Long.MAX_VALUE);
        assertThat(arrays.real("residual")).isEqualTo(1e-13);
        assertThatThrownBy(() -> arrays.integer("residual")).hasMessageContaining("must be an integer");
        assertThatThrownBy(() -> arrays.vector("values")).hasMessageContaining("must be a vector");
        assertThatThrownBy(() -> arrays.text("seed")).hasMessageContaining("must be text");
        assertThatThrownBy(() -> arrays.requireFormat("other", 1)).hasMessageContaining("'circdiag-test'");
        return arrays.text("format");
    }

    @Test
    void numpyGetsBooleans(@TempDir Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(written(folder.resolve("a.npz"), 1).toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("flags.npy")))
                    .asString(StandardCharsets.ISO_8859_1)
                    .contains("'|b1'")
                    .endsWith("\n\0\1");
        }
    }

    @Test
    void anotherLibraryReadsTheMatFile(@TempDir Path folder) throws IOException {
        try (MatFile file =
                Mat5.readFromFile(written(folder.resolve("a.mat"), 1).toFile())) {
            assertThat(file.getMatrix("values").getDouble(0, 2)).isEqualTo(5);
            assertThat(file.getMatrix("values").getImaginaryDouble(1, 0)).isEqualTo(8);
            assertThat(file.getMatrix("seed").getLong(0)).isEqualTo(Long.MAX_VALUE);
            assertThat(file.getMatrix("version").getType()).isEqualTo(MatlabType.Double);
            assertThat(file.getMatrix("flags").isLogical()).isTrue();
            assertThat(file.getMatrix("flags").getBoolean(1)).isTrue();
            assertThat(file.getChar("types").getRow(1)).isEqualTo("circulant");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"v.npy", "v.npz", "v.mat", "v.csv", "v.txt", "v.json"})
    void aVectorComesBack(String name, @TempDir Path folder) {
        for (ComplexVector vector : List.of(
                ComplexVector.ofReal(0, 0.1, -1e300),
                ComplexVector.ofInterleaved(1, -2, 0.1, 4e-20),
                ComplexVector.ofReal(7))) {
            ArrayFiles.writeVector(folder.resolve(name), vector);
            ComplexMatrix read = MatrixFiles.read(folder.resolve(name), ReadOptions.DEFAULT.withDoubles(true))
                    .matrix();
            assertThat(read).isEqualTo(new ComplexMatrix(vector.size(), 1, vector));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"v.csv", "v.json"})
    void textKeepsEveryDigit(String name, @TempDir Path folder) {
        Table exact = Inputs.read("0." + "123".repeat(500) + "-1e-30i");
        ArrayFiles.writeVector(folder.resolve(name), exact.matrix().entries());
        assertThat(MatrixFiles.read(folder.resolve(name)).matrix()).isEqualTo(exact.matrix());
    }

    @Test
    void opensAVectorOfVersionOneAndNoNewer() throws IOException {
        String sample = Files.readString(Path.of("src/test/resources/samples/vector-v1.json"));
        assertThat(Inputs.spell(Inputs.read(sample))).isEqualTo("1.5-2i; 0.1");
        assertThatThrownBy(() -> Inputs.read(sample.replace(": 1,", ": 2,"))).hasMessageContaining("newer");
    }

    @Test
    void anUnknownExtensionIsRefusedBeforehand(@TempDir Path folder) {
        assertThatThrownBy(() -> ArrayFiles.requireVectorFile(folder.resolve("v.xlsx")))
                .hasMessageContaining(".npy, .npz");
        ArrayFiles.requireVectorFile(folder.resolve("new/v.npy"));
        assertThat(folder).isEmptyDirectory();
    }
}
