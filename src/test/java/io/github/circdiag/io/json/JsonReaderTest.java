package io.github.circdiag.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.circdiag.io.Inputs;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Table;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class JsonReaderTest {
    public static List<Object> read(Path file) {
        return JsonReader.read(file, "f", 1, json -> {
            List<Object> found = new ArrayList<>();
            for (String field = json.nextField(); field != null; field = json.nextField()) {
                switch (field) {
                    case "n" -> found.add(json.integer());
                    case "x" -> found.add(json.decimal());
                    case "v" -> found.add(Inputs.spell(new Table(column(json.vector()), List.of(), List.of())));
                    default -> json.skip();
                }
            }
            return found;
        });
    }

    private static ComplexMatrix column(ComplexVector vector) {
        return new ComplexMatrix(vector.size(), 1, vector);
    }

    private static Path file(Path folder, String json) throws IOException {
        return Files.writeString(folder.resolve("a.json"), json.replace('`', '"'));
    }

    @Test
    void readsFieldsInAnyOrderWithAllTheirDigits(@TempDir Path folder) throws IOException {
        String digits = "0." + "7".repeat(5000);
        Path file = file(
                folder,
                "{`n`: 3, `o`: {`format`: [1]}, `format`: `f`, `x`: " + digits
                        + ", `v`: [0.1, [2, -3]], `version`: 1}");
        assertThat(read(file)).containsExactly(3L, new BigDecimal(digits), "0.1; 2-3i");
        assertThat(JsonReader.formatOf(file)).contains("f");
        assertThat(JsonReader.formatOf(file(folder, "1,2"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    {`format`: `g`}                                   | its format is 'g'
                    {`format`: `f`, `version`: 2}                     | newer
                    {`format`: `f`}                                   | no "version"
                    {`format`: `f`, `version`: 1} 5                   | more after
                    [1]                                               | expected an object
                    {`n`: 1.5}                                        | line 1, column 7: expected an integer
                    {`n`: 1, `n`: 2}                                  | Duplicate
                    {`n`: 99999999999999999999}                       | malformed
                    {`x`: 1e999999999}                                | exponent
                    {`v`: [[1, 2, 3]]}                                | pair
                    {`v`: [1,                                         | malformed
                    """)
    void refusesWithTheCause(String json, String message, @TempDir Path folder) throws IOException {
        Path file = file(folder, json);
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("a.json", message);
    }
}
