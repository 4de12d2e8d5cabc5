package io.github.circdiag.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.CommandSpec;

/**
 * A program written against a release keeps working: each line of src/test/resources/released must still be true.
 * Every run leaves today's lines in target/released, to be copied there at the next release.
 */
class ReleasedSurfaceTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");
    private static final Set<String> PUBLIC_PACKAGES = Set.of("io.github.circdiag", "io.github.circdiag.model");

    @TempDir
    Path folder;

    @Test
    void noSignatureGoesMissing() throws IOException {
        keeps(
                "api.txt",
                new ClassFileImporter()
                                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                                .importPackages("io.github.circdiag")
                                .stream()
                                .filter(type -> PUBLIC_PACKAGES.contains(type.getPackageName()))
                                .map(JavaClass::reflect)
                                .filter(type -> Modifier.isPublic(type.getModifiers()))
                                .flatMap(ReleasedSurfaceTest::signatures)
                                .map(line -> line.replaceAll("java\\.lang\\.|io\\.github\\.circdiag\\.", ""))
                                .toList());
    }

    @Test
    void noCommandOrFlagGoesMissing() throws IOException {
        keeps(
                "flags.txt",
                Commands.parserForAll().getSubcommands().values().stream()
                        .flatMap(command -> flags(command.getCommandSpec()))
                        .toList());
    }

    @Test
    void noJsonFieldOrExitCodeChanges() throws IOException {
        Set<String> lines = new TreeSet<>();
        for (String line : Files.readAllLines(RELEASED.resolve("runs.txt"))) {
            String name = line.substring(0, line.indexOf(':'));
            Run run = Run.of(Arrays.stream((line.substring(name.length() + 2) + " --json").split(" "))
                    .map(word -> word.replace("TMP", folder.toString()))
                    .toArray());
            lines.add(name + " exits " + run.code());
            try (JsonParser json = new JsonFactory().createParser(run.out())) {
                for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                    if (token.isScalarValue()) {
                        lines.add(name + " " + path(json.getParsingContext()) + " "
                                + (token.isNumeric() ? "number" : token.isBoolean() ? "boolean" : "string"));
                    }
                }
            }
        }
        keeps("fields.txt", lines);
    }

    private static void keeps(String name, Collection<String> today) throws IOException {
        Files.write(Files.createDirectories(Path.of("target/released")).resolve(name), new TreeSet<>(today));
        assertThat(Files.readAllLines(RELEASED.resolve(name)))
                .isNotEmpty()
                .filteredOn(line -> !today.contains(line))
                .as("what %s promises, and is gone", name)
                .isEmpty();
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.toGenericString()),
                        Stream.concat(
                                        Stream.ofNullable(type.getGenericSuperclass()),
                                        Arrays.stream(type.getGenericInterfaces()))
                                .map(parent -> type.getName() + " is a " + parent.getTypeName()),
                        Arrays.stream(type.getConstructors()).map(member -> member.toGenericString()),
                        Arrays.stream(type.getFields()).map(member -> member.toGenericString()),
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                                .map(member -> member.toGenericString().replace("public final ", "public ")))
                .flatMap(lines -> lines);
    }

    private static Stream<String> flags(CommandSpec command) {
        return Stream.concat(
                Stream.of(command.name()),
                command.options().stream()
                        .flatMap(option -> Arrays.stream(option.names())
                                .map(name -> command.name() + " " + name
                                        + (option.arity().max() > 0 ? " VALUE" : ""))));
    }

    private static String path(JsonStreamContext place) {
        return place.inRoot() ? "" : path(place.getParent()) + (place.inArray() ? "[]" : "." + place.getCurrentName());
    }
}
