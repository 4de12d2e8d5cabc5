package io.github.circdiag.io.binary;

import io.github.circdiag.io.arrays.ArrayPart;
import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.arrays.Gaps;
import io.github.circdiag.io.arrays.VariableChoice;
import io.github.circdiag.io.files.InputBytes;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads NumPy's {@code .npz}: a zip of {@code .npy} files. Only the arrays that are asked for are decompressed. */
public final class Npz {
    public static final String MAGIC = "PK\3\4";
    static final String MAGIC_IF_EMPTY = "PK\5\6";

    /** Decodes what follows a header. */
    @FunctionalInterface
    interface Decoder<T> {
        T decode(InputStream body) throws IOException;
    }

    /** An array of which only the header has been read. */
    record Member(ZipFile zip, ZipEntry entry, Npy header) {
        ComplexMatrix matrix(ArrayPart part, Gaps gaps, ReadOptions options) throws IOException {
            return read(body -> header.readMatrix(body, part, gaps, options));
        }

        BinaryValues values(ReadOptions options) throws IOException {
            ReadLimits.requireEntries(header.shape().size(), options);
            return read(header::readValues);
        }

        List<String> texts() throws IOException {
            return read(header::readTexts);
        }

        private <T> T read(Decoder<T> decoder) throws IOException {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                Npy.readHeader(in);
                T result = decoder.decode(in);
                if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("an array does not match its checksum");
                }
                return result;
            }
        }
    }

    private Npz() {}

    static List<FileVariable> variables(InputBytes source, ReadOptions options) throws IOException {
        ZipFile zip = source.openAsZip();
        List<FileVariable> variables = new ArrayList<>();
        Map<String, Member> members = new HashMap<>();
        for (Iterator<? extends ZipEntry> entries = zip.entries().asIterator(); entries.hasNext(); ) {
            ZipEntry entry = next(entries);
            String file = entry.getName();
            refuseOtherArchives(file);
            if (file.endsWith(".npy")) {
                String name = file.substring(0, file.length() - ".npy".length());
                try (InputStream in = zip.getInputStream(entry)) {
                    Member member = new Member(zip, entry, Npy.readHeader(in));
                    members.put(name, member);
                    VariableChoice.add(variables, variable(name, member, options));
                }
            } else {
                VariableChoice.add(variables, new FileVariable.Other(file, "a file that is not .npy; unzip it"));
            }
        }
        return ScipySparse.matches(members) ? List.of(ScipySparse.variable(members, options)) : variables;
    }

    private static ZipEntry next(Iterator<? extends ZipEntry> entries) {
        try {
            return entries.next();
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("the zip's index is damaged: a name or a comment is not text", e);
        }
    }

    private static FileVariable variable(String name, Member member, ReadOptions options) {
        Npy header = member.header();
        if (header.isNumeric()) {
            return new FileVariable.Numeric(name, header.shape(), (part, gaps) -> member.matrix(part, gaps, options));
        }
        return header.isText()
                ? new FileVariable.Text(name, member::texts)
                : new FileVariable.Other(name, header.contents());
    }

    private static void refuseOtherArchives(String file) {
        if (file.startsWith("xl/") || file.equals("[Content_Types].xml") || file.equals("mimetype")) {
            throw new InvalidInputException(
                    "this is an office document, but no .xlsx workbook; save the sheet as .xlsx or CSV");
        }
        if (file.endsWith("/data.pkl")) {
            throw new InvalidInputException(
                    "this is a PyTorch file, which is never unpickled; use safetensors or numpy.save");
        }
    }
}
