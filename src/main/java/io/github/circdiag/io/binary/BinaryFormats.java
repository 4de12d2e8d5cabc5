package io.github.circdiag.io.binary;

import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.files.InputBytes;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Tells binary formats apart by their first bytes. */
public final class BinaryFormats {
    /**
     * A format that is not read.
     *
     * @param offset where its magic number is
     * @param magic those bytes
     * @param advice what it is, and what to do
     */
    private record Foreign(int offset, String magic, String advice) {}

    /** HDF5 may follow a block of another program's, whose length is a power of two. MATLAB's is this long. */
    private static final int LEAST_USER_BLOCK = 512;

    private static final String PICKLE = "a Python pickle, which is never loaded; use numpy.save";
    private static final List<Foreign> FOREIGN = List.of(
            new Foreign(0, "MATLAB 7.3 MAT-file", "a MAT-file of version 7.3 that is truncated or damaged"),
            new Foreign(0, "Octave-1-", "in Octave's binary format; save it again with save -v7"),
            new Foreign(
                    0,
                    "\u00d0\u00cf\u0011\u00e0",
                    "an old or encrypted Excel workbook; save the sheet as .xlsx or CSV"),
            new Foreign(0, "\u0080\2", PICKLE),
            new Foreign(0, "\u0080\3", PICKLE),
            new Foreign(0, "\u0080\4", PICKLE),
            new Foreign(0, "\u0080\5", PICKLE),
            new Foreign(4, "1AY&SY", "compressed with bzip2; decompress it first"),
            new Foreign(0, "\u00fd7zXZ", "compressed with xz; decompress it first"),
            new Foreign(0, "(\u00b5/\u00fd", "compressed with zstd; decompress it first"),
            new Foreign(257, "ustar\0", "a tar archive; unpack it first"),
            new Foreign(257, "ustar  \0", "a tar archive; unpack it first"));

    private BinaryFormats() {}

    /** Returns whether an input is HDF5, as a MAT-file of version 7.3 is. */
    public static boolean isHdf5(InputBytes source) {
        for (int offset = 0; offset < source.start().length; offset = Math.max(LEAST_USER_BLOCK, 2 * offset)) {
            if (source.holds(offset, "\u0089HDF\r\n\u001a\n")) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether an input is an Excel workbook. */
    public static boolean isWorkbook(InputBytes source) throws IOException {
        return source.startsWith(Npz.MAGIC) && source.openAsZip().getEntry("xl/workbook.xml") != null;
    }

    /** Returns the variables of a {@code .npz}, {@code .mat} or {@code .safetensors} file, and nothing for any other input. */
    public static Optional<List<FileVariable>> variables(InputBytes source, ReadOptions options) throws IOException {
        if (source.startsWith(Npz.MAGIC) || source.startsWith(Npz.MAGIC_IF_EMPTY)) {
            return Optional.of(Npz.variables(source, options));
        }
        if (Mat5.matches(source)) {
            return Optional.of(Mat5.variables(source, options));
        }
        if (Safetensors.matches(source)) {
            return Optional.of(Safetensors.variables(source, options));
        }
        if (Mat4.matches(source)) {
            return Optional.of(Mat4.variables(source, options));
        }
        for (Foreign format : FOREIGN) {
            if (source.holds(format.offset(), format.magic())) {
                throw new InvalidInputException("this is " + format.advice());
            }
        }
        return Optional.empty();
    }
}
