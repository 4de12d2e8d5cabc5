package io.github.circdiag.formal;

import io.github.circdiag.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * All that a run of Coq depends on: _CoqProject, the files that it lists, and the claims.txt of their folders.
 *
 * @param files each text by its path within the development, with line feeds alone
 */
record CoqSources(SortedMap<String, String> files) {
    static final String LIBRARY = "CircDiag";
    static final String PROJECT = "_CoqProject";
    private static final String INDEX = "claims.txt";

    /** Any other option could switch off one of Coq's checks, or bring in files that are not hashed. */
    private static final String OPTION = "-Q \\. " + LIBRARY + "|-arg -w -arg [-+,a-z]+";

    /** Where the texts are kept. */
    @FunctionalInterface
    interface Shelf {
        Optional<String> text(String name);

        static Shelf of(Path folder) {
            return name -> {
                Path file = folder.resolve(name);
                try {
                    return Files.isRegularFile(file) ? Optional.of(decode(Files.readAllBytes(file))) : Optional.empty();
                } catch (IOException e) {
                    throw new InvalidInputException("cannot read " + file + ": " + e.getMessage(), e);
                }
            };
        }

        /** The copy in the jar. */
        static Shelf bundled() {
            return name -> {
                try (InputStream in = CoqSources.class.getResourceAsStream("/" + CheckedProofs.FOLDER + "/" + name)) {
                    return in == null ? Optional.empty() : Optional.of(decode(in.readAllBytes()));
                } catch (IOException e) {
                    throw new IllegalStateException(name + " is damaged in this installation", e);
                }
            };
        }

        private static String decode(byte[] bytes) {
            return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    /** Throws an {@link InvalidInputException} if a file is missing, or _CoqProject has a line of another form. */
    static CoqSources read(Shelf shelf) {
        SortedMap<String, String> files = new TreeMap<>();
        String project = shelf.text(PROJECT).orElseThrow(() -> new InvalidInputException(PROJECT + " is missing"));
        files.put(PROJECT, project);
        List<String> lines = project.lines().map(String::strip).toList();
        for (int k = 0; k < lines.size(); k++) {
            String line = lines.get(k);
            String place = PROJECT + ", line " + (k + 1) + ": ";
            if (line.matches("(\\w+/)*\\w+\\.v")) {
                files.put(
                        line,
                        shelf.text(line).orElseThrow(() -> new InvalidInputException(place + line + " is missing")));
                String index = line.substring(0, line.lastIndexOf('/') + 1) + INDEX;
                shelf.text(index).ifPresent(text -> files.put(index, text));
            } else if (!line.isEmpty() && !line.startsWith("#") && !line.matches(OPTION)) {
                throw new InvalidInputException(
                        place + "expected a file, '-Q . " + LIBRARY + "' or '-arg -w -arg WARNINGS'");
            }
        }
        return new CoqSources(files);
    }

    List<String> coqFiles() {
        return files.keySet().stream().filter(name -> name.endsWith(".v")).toList();
    }

    List<String> indexes() {
        return files.keySet().stream().filter(name -> name.endsWith(INDEX)).toList();
    }

    String text(String name) {
        return Optional.ofNullable(files.get(name))
                .orElseThrow(() -> new InvalidInputException(name + " is not in " + PROJECT));
    }

    /** Returns CircDiag.A.B for A/B.v. */
    static String moduleOf(String file) {
        return LIBRARY + "." + file.substring(0, file.length() - ".v".length()).replace('/', '.');
    }

    /** Returns A/B.v for CircDiag.A.B.name. */
    static String fileOf(String qualifiedName) {
        return qualifiedName
                        .substring(LIBRARY.length() + 1, qualifiedName.lastIndexOf('.'))
                        .replace('.', '/')
                + ".v";
    }
}
