package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Convolving with the kernel 1 shows what was read. */
class InputOptionsTest {
    private static Run echo(Path folder, String signal, String options) throws IOException {
        List<Object> arguments =
                new ArrayList<>(List.of("convolve", Files.writeString(folder.resolve("one"), "1"), signal, "--json"));
        arguments.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ", -1)));
        return Run.of(arguments.toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    1,500/2,500           | --decimal comma                       | [1.5,2.5]
                    1.5,2.5               | --delimiter comma --encoding US-ASCII | [1.5,2.5]
                    7 1.5/9 2.5           | --row-labels yes                      | [1.5,2.5]
                    {"a":[1.5,2.5],"b":[1,2]} | --variable a                      | [1.5,2.5]
                    1.5 -2.5i             | --imaginary joined                    | [[1.5,-2.5]]
                    """)
    void passesEachOptionOn(String text, String options, String values, @TempDir Path folder) throws IOException {
        Path signal = Files.writeString(folder.resolve("signal"), text.replace('/', '\n'));
        assertThat(echo(folder, signal.toString(), options).out()).contains(values);
    }

    @Test
    void readsStdinOnceAndPrintsItsNotes(@TempDir Path folder) throws IOException {
        InputStream original = System.in;
        try {
            System.setIn(new ByteArrayInputStream("volts\n1.5\n2.5\n".getBytes(StandardCharsets.UTF_8)));
            Run run = echo(folder, "-", "");
            assertThat(run.out()).contains("[1.5,2.5]");
            assertThat(run.err()).contains("stdin: took line 1 as a header: 'volts'");
            System.setIn(new ByteArrayInputStream("1\n".getBytes(StandardCharsets.UTF_8)));
            assertThat(Run.of("convolve", "-", "-").code()).isEqualTo(2);
        } finally {
            System.setIn(original);
        }
    }

    @Test
    void namesAFileThatCannotBeRead(@TempDir Path folder) throws IOException {
        assertThat(echo(folder, folder.resolve("absent").toString(), "").err()).contains("absent: no such file");
        assertThat(echo(folder, folder.toString(), "").err()).contains("it is a folder");
    }
}
