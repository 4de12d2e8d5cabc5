package io.github.circdiag.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles each Java block against the public API alone, and runs it. It may write to {@code folder}. */
class ManualJavaTest {
    private static final String FRAME = """
            import io.github.circdiag.*;
            import io.github.circdiag.model.*;
            import java.math.*;
            import java.nio.file.*;
            import java.util.*;

            public class Example {
                public static void run(Path folder) throws Exception {
            %s
                }
            }
            """;

    @TempDir
    Path folder;

    static Stream<ManualPage> pages() throws IOException {
        return ManualPage.all().filter(page -> !page.blocks("java").isEmpty());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void anExampleCompilesAndRuns(ManualPage page) throws IOException {
        String blocks =
                page.blocks("java").stream().map(block -> "{\n" + block + "}\n").collect(Collectors.joining());
        Path source = Files.writeString(folder.resolve("Example.java"), FRAME.replace("%s", blocks));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString());
        assertThat(code).as(messages.toString(StandardCharsets.UTF_8)).isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            assertThatCode(() -> loader.loadClass("Example")
                            .getMethod("run", Path.class)
                            .invoke(null, folder))
                    .doesNotThrowAnyException();
        }
    }
}
