package io.github.circdiag.conjecture;

import io.github.circdiag.checker.Assertion;
import io.github.circdiag.checker.CertificateParser;
import io.github.circdiag.checker.MalformedCertificateException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The certificates that ship with the program, in proofs/certificates.jsonl. */
public final class StoredCertificates {
    /** The file's place in the source tree, and in the jar. */
    public static final String NAME = "proofs/certificates.jsonl";

    private StoredCertificates() {}

    /** Returns what the file asserts. Reading it checks nothing. */
    public static List<Assertion> read() {
        try (InputStream in = StoredCertificates.class.getResourceAsStream("/" + NAME)) {
            if (in == null) {
                throw new IllegalStateException(NAME + " is missing from this installation");
            }
            return CertificateParser.parse(new String(in.readAllBytes(), StandardCharsets.US_ASCII));
        } catch (IOException | MalformedCertificateException e) {
            throw new IllegalStateException(NAME + " is damaged: " + e.getMessage(), e);
        }
    }

    /** Returns a source that reads the file when it is first asked. */
    public static Supplier<List<Assertion>> lazily() {
        Map<String, List<Assertion>> read = new ConcurrentHashMap<>();
        return () -> read.computeIfAbsent(NAME, name -> read());
    }
}
