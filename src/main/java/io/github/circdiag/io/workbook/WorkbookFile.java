package io.github.circdiag.io.workbook;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.arrays.FileVariable;
import io.github.circdiag.io.files.InputBytes;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.io.files.ReadLimits;
import io.github.circdiag.io.text.Lines;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions;
import io.github.circdiag.model.ReadOptions.DecimalMark;
import io.github.circdiag.wording.Prose;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Hands the rows of one sheet of an {@code .xlsx} workbook to the reader of text tables. */
public final class WorkbookFile {
    /** Makes something of a sheet, which is valid only until it returns. */
    @FunctionalInterface
    public interface Use<T> {
        T apply(Lines rows) throws IOException;
    }

    private WorkbookFile() {}

    /** Takes the sheet that the options name as a variable, or else the only visible one with numbers. */
    public static <T> T read(InputBytes source, ReadOptions options, List<String> notes, Use<T> use)
            throws IOException {
        ZipFile zip = source.openAsZip();
        requireWithinLimit(zip);
        File file = source.asFile().toFile();
        ReadingOptions formats = new ReadingOptions(zip.getEntry("xl/styles.xml") != null, false);
        try (ReadableWorkbook book = guarded(() -> new ReadableWorkbook(file, formats))) {
            Sheet sheet = guarded(() -> choose(book.getSheets().toList(), options, notes));
            try (Stream<Row> rows = guarded(sheet::openStream)) {
                Iterator<Row> remaining = rows.iterator();
                return use.apply(new Lines(
                        () -> guarded(() -> next(remaining, options, notes)).orElse(null)));
            }
        }
    }

    private static Optional<Lines.SheetRow> next(Iterator<Row> rows, ReadOptions options, List<String> notes) {
        DecimalMark mark = options.decimalMark().orElse(DecimalMark.POINT);
        String hidden = "the sheet has hidden rows, which were read like the others";
        while (rows.hasNext()) {
            Row row = rows.next();
            if (row.getRowNum() > options.skippedLines() || options.skippedLines() == 0) {
                List<String> cells = Lists.tabulate(row.getCellCount(), k -> CellText.of(row.getCell(k), mark));
                if (!cells.stream().allMatch(String::isEmpty)) {
                    if (row.isHidden() && !notes.contains(hidden)) {
                        notes.add(hidden);
                    }
                    return Optional.of(new Lines.SheetRow(row.getRowNum(), cells));
                }
            }
        }
        return Optional.empty();
    }

    private static Sheet choose(List<Sheet> sheets, ReadOptions options, List<String> notes) throws IOException {
        List<Sheet> candidates = new ArrayList<>();
        for (Sheet sheet : sheets) {
            boolean named = options.variable().equals(Optional.of(sheet.getName()));
            if (options.variable().isPresent() ? named : sheets.size() == 1 || isFilled(sheet)) {
                candidates.add(sheet);
            }
        }
        if (candidates.size() > 1) {
            throw new InvalidInputException(
                    "several sheets have numbers; choose one with --variable, or as FILE:NAME: " + names(candidates));
        }
        if (candidates.isEmpty()) {
            throw new InvalidInputException("there is no sheet "
                    + options.variable()
                            .map(name -> "named " + Messages.quote(name))
                            .orElse("with numbers")
                    + "; --variable takes " + names(sheets));
        }
        if (sheets.size() > 1 && options.variable().isEmpty()) {
            notes.add("took the only visible sheet with numbers, " + names(candidates));
        }
        return candidates.get(0);
    }

    private static boolean isFilled(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return sheet.getVisibility() == SheetVisibility.VISIBLE
                    && rows.flatMap(Row::stream)
                            .anyMatch(cell -> cell != null && cell.getValue() instanceof BigDecimal);
        }
    }

    private static String names(List<Sheet> sheets) {
        return Prose.list(Lists.map(sheets, sheet -> Messages.quote(sheet.getName())), ", ");
    }

    /** The library sets no limit of its own, and a zip may understate its lengths. This also verifies the checksums. */
    private static void requireWithinLimit(ZipFile zip) throws IOException {
        long length = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipEntry entry : guarded(() -> Collections.list(zip.entries()))) {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                for (int read = 0; read >= 0; read = in.read(buffer)) {
                    length += read;
                    ReadLimits.requireBytes(length);
                }
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("a part of the workbook does not match its checksum");
                }
            }
        }
    }

    /** The library meets a damaged file with unchecked exceptions of any class. */
    private static <T> T guarded(FileVariable.Loader<T> work) throws IOException {
        try {
            return work.load();
        } catch (InvalidInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new InvalidInputException(
                    "the workbook is damaged, or uses a feature that is not read: " + Messages.rootCause(e), e);
        }
    }
}
