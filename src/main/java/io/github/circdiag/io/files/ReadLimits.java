package io.github.circdiag.io.files;

import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;

/** The bounds on what is read. Each is checked before the memory is taken. */
public final class ReadLimits {
    /** Of a file, and of what it decompresses to. */
    static final int BYTES = 1 << 30;

    /** Of brackets, structs and cells. */
    public static final int NESTING = 32;

    /** Of one number, in characters. */
    public static final int DIGITS = 100_000;

    /** Of a written decimal exponent, either way. */
    public static final int EXPONENT = 9999;

    /** Of the named arrays in one file, with fields and cells. */
    public static final int VARIABLES = 100_000;

    private ReadLimits() {}

    /** Returns the number of entries of a matrix that is within the limit and fits in memory. */
    public static int entries(long rows, long columns, ReadOptions options) {
        int most = options.maxEntries();
        if (rows > most || columns > most || rows * columns > most) {
            throw new InvalidInputException(
                    "a " + rows + " x " + columns + " matrix is too large: the limit is " + most + " entries");
        }
        requireMemory(2L * Double.BYTES * rows * columns);
        return (int) (rows * columns);
    }

    /** Checks the count so far of entries whose number is not declared beforehand. */
    public static void requireEntries(long count, ReadOptions options) {
        if (count > options.maxEntries()) {
            throw new InvalidInputException("too large: the limit is " + options.maxEntries() + " entries");
        }
    }

    public static void requireNesting(int depth) {
        if (depth > NESTING) {
            throw new InvalidInputException("nested too deeply: the limit is " + NESTING + " levels");
        }
    }

    public static void requireBytes(long count) {
        if (count > BYTES) {
            throw new InvalidInputException("too large: the limit is 1 GiB, after any decompression");
        }
    }

    private static void requireMemory(long bytes) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw outOfMemory();
        }
    }

    static InvalidInputException outOfMemory() {
        return new InvalidInputException(
                "too large for the " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MiB of memory that Java may use; raise that, as in CIRCDIAG_OPTS=-Xmx8g");
    }
}
