package io.github.circdiag.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.DecimalMark;
import io.github.circdiag.model.ReadOptions.Delimiter;
import io.github.circdiag.model.ReadOptions.Imaginary;
import io.github.circdiag.model.Table;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextReaderTest {
    private static final ReadOptions DEFAULT = ReadOptions.DEFAULT;

    @ParameterizedTest
    @MethodSource("io.github.circdiag.io.TextCases#readable")
    void readsWhatPeopleAndProgramsWrite(TextCases.Example example) {
        Table table = Inputs.read(example.text());
        assertThat(Inputs.spell(table)).isEqualTo(example.matrix());
        if (example.note().isEmpty()) {
            assertThat(table.notes()).isEmpty();
        } else {
            assertThat(String.join("\n", table.notes())).contains(example.note());
        }
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("", "empty"),
                arguments("a,b\n", "no numbers"),
                arguments("[]", "empty"),
                arguments("1,2,3\n4,5\n7,8,9\n", "line 2, column 4: this row has 2 entries"),
                arguments("1,2\n3,4,5\n6,7\n", "line 2, column 5"),
                arguments("1,2\n3,4O\n", "line 2, column 3: '4O' is not a number"),
                arguments("1,2O\n3,4\n", "line 1, column 3: '2O'"),
                arguments("1O,2O\n3,4\n", "line 1, column 1: '1O'"),
                arguments("O.5\n1\n2\n", "line 1, column 1"),
                arguments("x,2\n3,4\n", "line 1, column 1: 'x'"),
                arguments("abc,2\n\n3,4\n\n5,6\n", "line 1, column 1"),
                arguments("about 1.5 -2\n3 4\n5 6\n", "line 1, column 1"),
                arguments("1.5 2,3\n4,5,6\n7,8,9\n", "line 1"),
                arguments("NaN,NaN\n1,2\n", "line 1, column 1: 'NaN' is not a finite"),
                arguments("pi\n1\n2\n", "line 1"),
                arguments("1,2\n#N/A,4\n5,6\n", "line 2, column 1: '#N/A' marks a missing"),
                arguments("1,2\n#DIV/0!,4\n5,6\n", "line 2, column 1"),
                arguments("1\n\"\"\n3\n", "line 2, column 2: an entry is empty"),
                arguments("1,2,3\n4,,6\n7,8,9\n", "line 2, column 3: an entry is empty"),
                arguments("1\t2\t3\n4\t\t6\n7\t8\t9\n", "line 2, column 3: an entry is empty"),
                arguments("1,\n3,4\n", "line 1, column 3: an entry is empty"),
                arguments("x,y,z\n1,2,\n3,4,\n", "line 2, column 5: an entry is empty"),
                arguments("x,y\n1,5,2,5\n3,5,4,5\n", "names 2 columns"),
                arguments("1,(2)\n3,4\n", "accountants"),
                arguments("1 5 %\n3 4 %\n", "'%'"),
                arguments("1,5;2.5\n3;4\n", "--decimal"),
                arguments("1,5;2.125\n3;4\n", "--decimal"),
                arguments("(1,1)  5\n(2,2)  6\n", "printed sparse"),
                arguments("  (0, 0)\t1.5\n  (1, 1)\t2.5\n", "printed sparse"),
                arguments("  (0, 0)\t(1+2j)\n  :\t:\n  (9, 1)\t2j\n", "printed sparse"),
                arguments("   (1,1)   1.0000 + 2.0000i\n   (2,2)   3.0000 - 1.0000i\n", "printed sparse"),
                arguments("""
                        <COOrdinate sparse array of dtype 'int64'
                        \twith 1 stored elements and shape (3, 3)>
                          Coords\tValues
                          (0, 0)\t1
                        """, "printed sparse"),
                arguments("Compressed Column Sparse (rows = 3, cols = 3)\n\n  (1, 1) -> 1.5\n", "printed sparse"),
                arguments("[array([1, 2]), flip([3, 4])]", "'flip(' is not evaluated"),
                arguments("[array([1, 2]), array([3, 4, 5])]", "has 3 entries"),
                arguments("[[1 2 ... 5 6]\n ...\n [1 2 ... 5 6]]", "not printed"),
                arguments("[1 2; 3]", "row 2 has 1 entry"),
                arguments("[[1, 2], [3]]", "has 1 entry, but the first has 2"),
                arguments("[[1, 2], 3]", "is a number"),
                arguments("[[1, 2], [3, 4]", "closing bracket"),
                arguments("[1, , 2]", "empty"),
                arguments("[1 2; 3 4]'", "after the closing bracket"),
                arguments("2*[1 2; 3 4]", "line 1"),
                arguments("diag([1, 2])", "not evaluated"),
                arguments("inv(\n[[1, 2], [3, 4]])", "not evaluated"),
                arguments("np.array(transpose([[1, 2], [3, 4]]))", "not evaluated"),
                arguments("ToeplitzMatrix([1, 2, 3])", "not evaluated"),
                arguments("Matrix([[1, 2], [3, 4]], scan = columns)", "not evaluated"),
                arguments("Matrix([[1, 2], [3, 4]], shape = symmetric)", "not evaluated"),
                arguments("Matrix(3, 3, [[1, 2], [3, 4]])", "said to be 3 x 3"),
                arguments("Matrix(2, 2, {(3, 1) = 5})", "within 2 x 2"),
                arguments("tensor([[1, 2], [3, 4]]).T", "after the closing bracket"),
                arguments("tensor([[1, 2], [3, 4]], device='cpu'", "closing parenthesis"),
                arguments("3\u00d72 Matrix{Int64}:\n 1 2\n 3 4\n", "fewer follow"),
                arguments("1\n0.5-100\n", "not a number"),
                arguments("[01/2022, 3]", "looks like a date"),
                arguments("11/2021,12/2021\n1,2\n", "--header yes"),
                arguments("2021-01-01\n2021-01-02\n", "only dates"),
                arguments("# GHz S RI R 50\n1 0.1 0.2\n2 0.3 0.4\n3 0.5 0.7\n", "Touchstone"),
                arguments("# hz s db\n1 0.1 0.2\n", "Touchstone"),
                arguments("! analyser\n#\n1 0.1 0.2\n", "Touchstone"),
                arguments("{1.5\n + 2 I, 3}", "comma is missing"),
                arguments("[{\"x\": 1}]", "objects"),
                arguments("[[[1,2,3],[1,2,3]],[[1,2,3],[1,2,3]]]", "2 x 2 x 3"),
                arguments("[".repeat(1000), "nested too deeply"),
                arguments("{\"a\":".repeat(1000), "nested too deeply"),
                arguments("Columns 1 through 2\n1 2\n3 4\nColumn 3\n5\n", "1 of 2 rows"),
                arguments("Columns 3 through 4\n1 2\n3 4\n", "column 1"),
                arguments("# name: A\n# type: matrix\n# rows: 2\n# columns: 2\n 1 2\n", "2 lines of numbers"),
                arguments("1\u00002\n3\n4\n", "neither text"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void namesTheCauseAndThePlace(String text, String message) {
        assertThatThrownBy(() -> Inputs.read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    static Stream<Arguments> ambiguous() {
        ReadOptions comma = DEFAULT.withDecimalMark(DecimalMark.COMMA);
        String frame = "0,1\n1.5,-2.0\n30.0,4.25\n";
        String numbered = "in out\n1 1.5 -2\n2 30 4.25\n";
        return Stream.of(
                arguments("1,234;2\n3;4\n", "--decimal", comma, "1.234 2; 3 4"),
                arguments("1,234;2\n3;4\n", "--decimal", DEFAULT.withDecimalMark(DecimalMark.POINT), "1234 2; 3 4"),
                arguments("1.234;2\n3;4\n", "--decimal", comma, "1234 2; 3 4"),
                arguments("1,5\n2\n3,25\n", "--decimal comma", comma, "1.5; 2; 3.25"),
                arguments("1\u00a0234,5\n2,5\n", "--decimal", comma, "1234.5; 2.5"),
                arguments("Wert\n1,5\n2,5\n", "--decimal comma", comma, "1.5; 2.5"),
                arguments("1,05\n2,5\n", "--delimiter comma", DEFAULT.withDelimiter(Delimiter.COMMA), "1 5; 2 5"),
                arguments("1 -2i\n3 +4i\n", "--imaginary", DEFAULT.withImaginary(Imaginary.JOINED), "1-2i; 3+4i"),
                arguments("1 -2i\n3 +4i\n", "--imaginary", DEFAULT.withImaginary(Imaginary.SEPARATE), "1 0-2i; 3 0+4i"),
                arguments(frame, "--header", DEFAULT.withHeader(true), TextCases.REAL),
                arguments(frame, "--header", DEFAULT.withHeader(false), "0 1; " + TextCases.REAL),
                arguments("i,j\n1,2\n", "--header", DEFAULT.withHeader(true), "1 2"),
                arguments(",400,500\n7,1.5,-2\n9,30,4.25\n", "--header yes", DEFAULT.withHeader(true), TextCases.REAL),
                arguments(numbered, "--row-labels", DEFAULT.withRowLabels(true), TextCases.REAL),
                arguments(numbered, "--row-labels", DEFAULT.withRowLabels(false), "1 1.5 -2; 2 30 4.25"),
                arguments("2\n1.5 -2\n30 4.25\n", "--skip-lines 1", DEFAULT.withSkippedLines(1), TextCases.REAL),
                arguments("{\"a\": [1, 2], \"b\": [3, 4]}", "--variable", DEFAULT.withVariable("b"), "3; 4"));
    }

    @ParameterizedTest
    @MethodSource("ambiguous")
    void anAmbiguityNamesTheOptionThatSettlesIt(String text, String option, ReadOptions settled, String matrix) {
        assertThatThrownBy(() -> Inputs.read(text)).hasMessageContaining(option);
        assertThat(Inputs.spell(Inputs.read(text, settled))).isEqualTo(matrix);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void tellsTheEncoding(String encoding) throws IOException {
        byte[] bytes = "H\u00f6he\ty\r\n1.5\t-2\r\n30\t4.25\r\n".getBytes(Charset.forName(encoding));
        Table table = Inputs.read(Inputs.gzip(bytes), DEFAULT);
        assertThat(Inputs.spell(table)).isEqualTo(TextCases.REAL);
        assertThat(table.columnNames()).containsExactly("H\u00f6he", "y");
        assertThat(table.notes()).anyMatch(note -> note.contains("'H\u00f6he y'"));
    }

    @Test
    void takesTheEncodingFromAnOption() {
        Charset cyrillic = Charset.forName("windows-1251");
        assertThat(Inputs.read("\u0436,y\n1,2\n".getBytes(cyrillic), DEFAULT.withEncoding(cyrillic))
                        .columnNames())
                .containsExactly("\u0436", "y");
    }

    @Test
    void namesTheColumnsThatAreKept() {
        assertThat(Inputs.read(",y,x\n0,1,2\n1,3,4\n").columnNames()).containsExactly("y", "x");
        assertThat(Inputs.read("\"y\" \"x\"\n\"1\" 1 2\n\"2\" 3 4\n").columnNames())
                .containsExactly("y", "x");
        assertThat(Inputs.read("# y,x\n1 2\n3 4\n").columnNames()).containsExactly("y", "x");
    }

    @Test
    void theRestOfALongFileMustKeepToItsStart() {
        String start = "1;2.5\n".repeat(1000);
        assertThat(Inputs.read(start).matrix().rows()).isEqualTo(1000);
        assertThatThrownBy(() -> Inputs.read(start + "1;2,5\n")).hasMessageContaining("line 1001, column 3");
        assertThatThrownBy(() -> Inputs.read(start, DEFAULT.withMaxEntries(1999)))
                .hasMessageContaining("limit is 1999");
    }

    @Test
    void roundsToDoublesOnlyOnRequest() {
        assertThat(Inputs.read("0.1").matrix().get(0, 0).re()).isEqualByComparingTo("0.1");
        assertThat(Inputs.read("0.1", DEFAULT.withDoubles(true)).matrix().entries())
                .isEqualTo(ComplexVector.ofReal(0.1));
        assertThatThrownBy(() -> Inputs.read("1e400", DEFAULT.withDoubles(true)))
                .hasMessageContaining("too large for a double");
    }
}
