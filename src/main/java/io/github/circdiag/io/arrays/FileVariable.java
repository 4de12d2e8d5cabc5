package io.github.circdiag.io.arrays;

import io.github.circdiag.model.ComplexMatrix;
import java.io.IOException;
import java.util.List;

/** A named item of a file that may hold several. Its content is decoded only on demand. */
public sealed interface FileVariable {
    /** Returns the name, which is empty for the one array of a file that names none. */
    String name();

    /** Returns what it is, in a few words. */
    String description();

    @FunctionalInterface
    interface Loader<T> {
        T load() throws IOException;
    }

    /** Decodes a part of an array. */
    @FunctionalInterface
    interface PartLoader {
        ComplexMatrix load(ArrayPart part, Gaps gaps) throws IOException;
    }

    /** Returns the one array of a file that names none. */
    static FileVariable unnamed(ComplexMatrix matrix) {
        return new Numeric("", Shape.of(matrix.rows(), matrix.columns()), () -> matrix);
    }

    record Numeric(String name, Shape shape, PartLoader matrix) implements FileVariable {
        /** For an array that can only be decoded as a whole. */
        public Numeric(String name, Shape shape, Loader<ComplexMatrix> whole) {
            this(name, shape, (part, gaps) -> part.pick(whole.load()));
        }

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
