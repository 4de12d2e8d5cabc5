package io.github.circdiag.io;

import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** Reads NumPy's {@code .npz}: a zip of {@code .npy} files. */
final class Npz {
    static final String MAGIC = "PK\3\4";
    static final String MAGIC_IF_EMPTY = "PK\5\6";

    /** An array whose values are not yet decoded. */
    record Member(Npy header, Supplier<InputStream> body) {
        InputStream open() {
            return body.get();
        }
    }

    private Npz() {}

    static List<Variable> variables(Source source, ReadOptions options) throws IOException {
        List<Variable> variables = new ArrayList<>();
        Map<String, Member> members = new HashMap<>();
        long total = 0;
        try (ZipInputStream zip = new ZipInputStream(source, StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = next(zip); entry != null; entry = next(zip)) {
                String file = entry.getName();
                refuseOtherArchives(file);
                String name = file.endsWith(".npy") ? file.substring(0, file.length() - 4) : file;
                Source content = new Source(zip, total);
                if (content.startsWith(Npy.MAGIC)) {
                    Npy header = Npy.readHeader(content);
                    byte[] body = Bytes.read(content, header.bodyLength());
                    Member member = new Member(header, () -> new ByteArrayInputStream(body));
                    members.put(name, member);
                    Variables.add(variables, variable(name, member, options));
                } else {
                    Variables.add(variables, new Variable.Other(name, "a file that is not .npy; unzip it"));
                }
                // Reading to the end checks the CRC, and counts towards the limit.
                total += content.drain();
            }
        }
        return ScipySparse.matches(members) ? List.of(ScipySparse.variable(members, options)) : variables;
    }

    private static @Nullable ZipEntry next(ZipInputStream zip) throws IOException {
        try {
            return zip.getNextEntry();
        } catch (IllegalArgumentException e) {
            throw (ZipException) new ZipException("a bad name or size").initCause(e);
        }
    }

    private static Variable variable(String name, Member member, ReadOptions options) {
        Npy header = member.header();
        if (header.isNumeric()) {
            return new Variable.Numeric(name, header.shape(), () -> header.readMatrix(member.open(), options));
        }
        return header.isText()
                ? new Variable.Text(name, () -> header.readTexts(member.open()))
                : new Variable.Other(name, header.contents());
    }

    private static void refuseOtherArchives(String file) {
        if (file.startsWith("xl/") || file.equals("[Content_Types].xml") || file.equals("mimetype")) {
            throw new InvalidInputException("this is a workbook or an office document; save the sheet as CSV");
        }
        if (file.endsWith("/data.pkl")) {
            throw new InvalidInputException("this is a PyTorch file, which is never unpickled; use numpy.save");
        }
    }
}
