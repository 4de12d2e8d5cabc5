package io.github.circdiag.model;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a file's content leaves open. Start from {@link #DEFAULT}, which infers everything. Instances are
 * immutable: each {@code with} method returns a changed copy.
 */
public final class ReadOptions {
    /** The most entries that a matrix may have, zeros included: 8192 x 8192. */
    public static final int MAX_ENTRIES = 1 << 26;

    public static final ReadOptions DEFAULT = new ReadOptions();

    /** What stands between the entries of a row. */
    public enum Delimiter {
        COMMA,
        SEMICOLON,
        TAB,
        PIPE,
        /** Any run of blanks. */
        SPACE
    }

    /** The decimal mark. The other of the two may then separate thousands. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** The meaning of {@code 1 -2i} where blanks separate the entries. */
    public enum Imaginary {
        /** One entry. */
        JOINED,
        /** Two entries. */
        SEPARATE
    }

    private @Nullable String variable;
    private @Nullable Delimiter delimiter;
    private @Nullable DecimalMark decimalMark;
    private @Nullable Imaginary imaginary;
    private @Nullable Boolean header;
    private @Nullable Boolean rowLabels;
    private @Nullable Boolean totals;
    private @Nullable Boolean fractions;
    private @Nullable String slice;
    private @Nullable Charset encoding;
    private Progress progress = Progress.NONE;
    private int skippedLines;
    private int maxEntries = MAX_ENTRIES;
    private boolean doubles;

    private ReadOptions() {}

    /** Names the array to take from a file that holds several, such as {@code A} or {@code Problem.A}. */
    public ReadOptions withVariable(String name) {
        return with(copy -> copy.variable = name);
    }

    /**
     * Takes a part of the array: {@code [1]} or {@code [128:256, :]} as in NumPy, counting from 0, or {@code (:,:,2)} as in
     * MATLAB, counting from 1.
     */
    public ReadOptions withSlice(String subscripts) {
        return with(copy -> copy.slice = subscripts);
    }

    public ReadOptions withDelimiter(Delimiter value) {
        return with(copy -> copy.delimiter = value);
    }

    public ReadOptions withDecimalMark(DecimalMark value) {
        return with(copy -> copy.decimalMark = value);
    }

    public ReadOptions withImaginary(Imaginary value) {
        return with(copy -> copy.imaginary = value);
    }

    /** Says whether the table's first row names its columns. */
    public ReadOptions withHeader(boolean present) {
        return with(copy -> copy.header = present);
    }

    /** Says whether the table's first column names its rows. */
    public ReadOptions withRowLabels(boolean present) {
        return with(copy -> copy.rowLabels = present);
    }

    /** Says whether the table's last row holds totals, which are left out. */
    public ReadOptions withTotals(boolean present) {
        return with(copy -> copy.totals = present);
    }

    /** Says whether entries like {@code 11/2021} in a table are fractions, rather than dates. */
    public ReadOptions withFractions(boolean meant) {
        return with(copy -> copy.fractions = meant);
    }

    /** Sets who hears how much of a file has been read. */
    public ReadOptions withProgress(Progress listener) {
        return with(copy -> copy.progress = listener);
    }

    /** Names the encoding of a text that has no byte-order mark. */
    public ReadOptions withEncoding(Charset value) {
        return with(copy -> copy.encoding = value);
    }

    /** Leaves out a text's first lines. */
    public ReadOptions withSkippedLines(int count) {
        if (count < 0) {
            throw new InvalidInputException("the number of lines to skip cannot be " + count);
        }
        return with(copy -> copy.skippedLines = count);
    }

    /** Lowers the number of entries beyond which a matrix is refused before it is allocated. */
    public ReadOptions withMaxEntries(int count) {
        if (count < 1 || count > MAX_ENTRIES) {
            throw new InvalidInputException("the limit on entries must be in 1.." + MAX_ENTRIES + ", not " + count);
        }
        return with(copy -> copy.maxEntries = count);
    }

    /** Says whether to round every entry to a double. By default text is read exactly. */
    public ReadOptions withDoubles(boolean rounded) {
        return with(copy -> copy.doubles = rounded);
    }

    public Optional<String> variable() {
        return Optional.ofNullable(variable);
    }

    public Optional<Delimiter> delimiter() {
        return Optional.ofNullable(delimiter);
    }

    public Optional<DecimalMark> decimalMark() {
        return Optional.ofNullable(decimalMark);
    }

    public Optional<Imaginary> imaginary() {
        return Optional.ofNullable(imaginary);
    }

    public Optional<Boolean> header() {
        return Optional.ofNullable(header);
    }

    public Optional<Boolean> rowLabels() {
        return Optional.ofNullable(rowLabels);
    }

    public Optional<Boolean> totals() {
        return Optional.ofNullable(totals);
    }

    public Optional<Boolean> fractions() {
        return Optional.ofNullable(fractions);
    }

    public Optional<String> slice() {
        return Optional.ofNullable(slice);
    }

    public Progress progress() {
        return progress;
    }

    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    public int skippedLines() {
        return skippedLines;
    }

    public int maxEntries() {
        return maxEntries;
    }

    public boolean doubles() {
        return doubles;
    }

    private ReadOptions with(Consumer<ReadOptions> change) {
        ReadOptions copy = new ReadOptions();
        copy.variable = variable;
        copy.delimiter = delimiter;
        copy.decimalMark = decimalMark;
        copy.imaginary = imaginary;
        copy.header = header;
        copy.rowLabels = rowLabels;
        copy.totals = totals;
        copy.fractions = fractions;
        copy.slice = slice;
        copy.progress = progress;
        copy.encoding = encoding;
        copy.skippedLines = skippedLines;
        copy.maxEntries = maxEntries;
        copy.doubles = doubles;
        change.accept(copy);
        return copy;
    }
}
