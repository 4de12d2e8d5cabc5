package io.github.circdiag.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.MatrixFiles;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** HDF5, MAT 7.3, safetensors, workbooks and slices. formats/make_containers.py writes the samples. */
class ContainerFormatsTest {
    private static final Map<String, String> KNOWN =
            Map.of("real", "1 0 3; 0 5 6", "complex", "1-2i 0 3-6i; 0 5-10i 6-12i");

    private static Table read(String file, String variable, String slice) {
        ReadOptions options = variable == null ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withVariable(variable);
        return MatrixFiles.read(Inputs.SAMPLES.resolve(file), slice == null ? options : options.withSlice(slice));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arrays.h5           | big          | real
            arrays.h5           | half         | real
            arrays.h5           | bytes        | real
            arrays.h5           | long         | real
            arrays.h5           | checked8     | real
            arrays.h5           | lzf          | real
            arrays.h5           | /run/complex | complex
            arrays.h5           | bool         | 1 0 1; 0 1 1
            growing.h5          | down         | real
            octave.h5           |              | real
            arrays_v73.mat     | complex      | complex
            arrays_v73.mat     | s.A          | real
            arrays_v73.mat     | c{2}         | real
            arrays_v73.mat     | sparse       | real
            tensors.safetensors | bf16         | real
            tensors.safetensors | f16          | real
            tensors.safetensors | complex      | complex
            tensors.safetensors | e4m3         | 1; -448; 0.001953125
            tensors.safetensors | e5m2         | 1; -2.5
            sheets.xlsx         | real         | real
            sheets.xlsx         | log          | 0.1; 0.4; 0.7
            vector_coo.npz      |              | 0; 7; 0; 8
            vector_csr.npz      |              | 0; 7; 0; 8
            """)
    void readsFromAFileAndFromAGzippedStream(String file, String variable, String matrix) throws IOException {
        ReadOptions options = variable == null ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withVariable(variable);
        assertThat(List.of(read(file, variable, null), Inputs.read(Inputs.gzip(Inputs.sample(file)), options)))
                .extracting(Inputs::spell)
                .containsOnly(KNOWN.getOrDefault(matrix, matrix));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arrays.h5           |           | run/complex (2 x 3)
            arrays.h5           | text      | holds no numbers
            arrays.h5           | outside   | not followed
            arrays.h5           | partial   | never written
            arrays.h5           | unwritten | never written
            arrays.h5           | checked   | h5repack
            growing.h5          | across    | h5repack
            hdf5_2_gzip.h5      |           | a format of HDF5 2
            hdf5_2_complex.h5   |           | a format of HDF5 2
            arrays.h5           | huge      | too large
            arrays.h5           | stack     | --slice
            arrays_v73.mat     | title     | text
            arrays_v73.mat     | empty     | an empty array
            tensors.safetensors |           | bf16 (2 x 3)
            sheets.xlsx         |           | 'real', 'log'
            sheets.xlsx         | other     | no sheet named
            sheets.xlsx         | typo      | cell B2: '4O' is not a number
            sheets.xlsx         | formula   | cell B1: its formula has no saved value
            """, quoteCharacter = '"')
    void namesTheCause(String file, String variable, String message) {
        assertThatThrownBy(() -> read(file, variable, null))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1]               | 12 13 14 15; 16 17 18 19; 20 21 22 23
            [..., -1]         | 3 7 11; 15 19 23
            [0, 1:9, ::-2]    | 7 5; 11 9
            [1][2]            | 20; 21; 22; 23
            (:,:,2)           | 1 5 9; 13 17 21
            (2,2:end,1:3:end) | 16 19; 20 23
            (end,1,end-1)     | 14
            """)
    void aSliceIsTheSameInEveryFormat(String slice, String matrix) {
        String literal = "[[[0,1,2,3],[4,5,6,7],[8,9,10,11]],[[12,13,14,15],[16,17,18,19],[20,21,22,23]]]";
        assertThat(List.of(
                        read("stacks.npz", "stack", slice),
                        read("stacks.npz", "fortran", slice),
                        read("stacks.mat", null, slice),
                        read("arrays.h5", "stack", slice),
                        read("arrays.h5", "chunked", slice),
                        read("arrays_v73.mat", "stack", slice),
                        read("tensors.safetensors", "stack", slice),
                        Inputs.read(literal, ReadOptions.DEFAULT.withSlice(slice))))
                .extracting(Inputs::spell)
                .containsOnly(matrix);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [2]       | count from 0
            (0,:,:)   | count from 1
            (:,2)     | each axis
            [0,0,0,0] | too many
            [1:1]     | no entry
            [::0]     | not understood
            1         | not understood
            [:,:2]    | 2 x 2 x 4
            """)
    void aBadSliceIsRefused(String slice, String message) {
        assertThatThrownBy(() -> read("stacks.mat", null, slice)).hasMessageContaining(message);
    }

    @Test
    void aLimitHoldsForThePartThatIsTaken() {
        assertThat(Inputs.spell(read("arrays.h5", "huge", "[:2, :3]"))).isEqualTo(KNOWN.get("real"));
        assertThat(Inputs.spell(read("complex-csr.npz", null, "(:,3)"))).isEqualTo("3-6i; 6-12i");
        ReadOptions small = ReadOptions.DEFAULT.withMaxEntries(2);
        Table table = Inputs.read("a,b,c\n1,2,3\n4,5,6\n", small.withSlice("[1:, 1:]"));
        assertThat(Inputs.spell(table)).isEqualTo("5 6");
        assertThat(table.columnNames()).containsExactly("b", "c");
        assertThat(Inputs.spell(Inputs.read("7 8 9\n", small.withSlice("[1:]"))))
                .isEqualTo("8; 9");
        assertThatThrownBy(() -> Inputs.read("1 2 3\n4 5 6\n", small.withSlice("[0]")))
                .hasMessageContaining("limit is 2");
    }

    @ParameterizedTest
    @CsvSource({"arrays.h5, huge", "arrays_v73.mat, sparse", "tensors.safetensors, e5m2", "sheets.xlsx, real"})
    void aTruncatedFileIsBadInput(String file, String variable) {
        byte[] bytes = Inputs.sample(file);
        for (int tenths = 1; tenths < 8; tenths++) {
            byte[] cut = Arrays.copyOf(bytes, bytes.length * tenths / 10);
            assertThatThrownBy(() -> Inputs.read(cut, ReadOptions.DEFAULT.withVariable(variable)))
                    .isInstanceOf(InvalidInputException.class);
        }
    }
}
