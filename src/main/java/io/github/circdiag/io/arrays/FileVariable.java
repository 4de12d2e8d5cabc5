package io.github.circdiag.io.arrays;

import io.github.circdiag.model.ComplexMatrix;
import java.io.IOException;
import java.util.List;

/** A named item of a file that may hold several. Its content is decoded only on demand. */
public sealed interface FileVariable {
    String name();

    /** Returns what it is, in a few words. */
    String description();

    @FunctionalInterface
    interface Loader<T> {
        T load() throws IOException;
    }

    record Numeric(String name, Shape shape, Loader<ComplexMatrix> matrix) implements FileVariable {
        @Override
        public String description() {
            return shape.toString();
        }
    }

    record Text(String name, Loader<List<String>> strings) implements FileVariable {
        @Override
        public String description() {
            return "text";
        }
    }

    record Other(String name, String description) implements FileVariable {}
}
