package io.github.circdiag.run;

import io.github.circdiag.checker.Assertion;
import io.github.circdiag.checker.CertificateParser;
import io.github.circdiag.checker.MalformedCertificateException;
import io.github.circdiag.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file that {@code check} was given: certificates, or else a factorization.
 *
 * @param name the file's name as given, or {@code -} for standard input
 * @param certificates its certificates, or none if it holds factors
 */
public record CertificateSource(String name, List<Assertion> certificates) {
    private static final int MAX_BYTES = 64 << 20;

    /** A JSON factor file, or the start of an .npz or .mat file, which can only hold factors. */
    private static final Pattern FACTORS =
            Pattern.compile("\\A(?:PK\\x03\\x04|MATLAB )|\"format\"\\s*+:\\s*+\"circdiag-factors\"");

    public boolean holdsFactors() {
        return certificates.isEmpty();
    }

    /**
     * Reads files. A folder stands for its .json and .jsonl files.
     *
     * @throws InvalidInputException if one cannot be read or is malformed
     */
    public static List<CertificateSource> readAll(List<String> names) {
        List<CertificateSource> sources = new ArrayList<>();
        for (String name : names) {
            try {
                if (name.equals("-")) {
                    sources.add(read(name, System.in));
                    continue;
                }
                for (Path file : files(Path.of(name))) {
                    try (InputStream in = Files.newInputStream(file)) {
                        sources.add(read(file.toString(), in));
                    }
                }
            } catch (AccessDeniedException e) {
                throw new InvalidInputException("cannot read " + e.getFile() + ": permission denied", e);
            } catch (IOException | InvalidPathException e) {
                throw new InvalidInputException("cannot read " + name + ": " + e.getMessage(), e);
            }
        }
        return sources;
    }

    private static List<Path> files(Path path) throws IOException {
        if (!Files.exists(path)) {
            throw new InvalidInputException("cannot read " + path + ": there is no such file");
        }
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> entries = Files.list(path)) {
            List<Path> files = entries.filter(file ->
                            file.toString().endsWith(".json") || file.toString().endsWith(".jsonl"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new InvalidInputException("the folder " + path + " has no .json or .jsonl file");
            }
            return files;
        }
    }

    private static CertificateSource read(String name, InputStream in) throws IOException {
        // Byte for byte: a certificate's own fields are ASCII, and a factor file may be binary.
        String text = new String(in.readNBytes(MAX_BYTES + 1), StandardCharsets.ISO_8859_1);
        if (FACTORS.matcher(text).find()) {
            return new CertificateSource(name, List.of());
        }
        if (text.length() > MAX_BYTES) {
            throw new InvalidInputException(name + " is longer than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
        try {
            return new CertificateSource(name, CertificateParser.parse(text.replaceFirst("\\A\\xEF\\xBB\\xBF", "")));
        } catch (MalformedCertificateException e) {
            throw new InvalidInputException(name + ": " + e.getMessage(), e);
        }
    }
}
