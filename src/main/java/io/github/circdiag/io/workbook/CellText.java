package io.github.circdiag.io.workbook;

import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.ReadOptions.DecimalMark;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Spells a cell of a sheet as a field of a text table, with all of its value and none of its formatting. */
final class CellText {
    /** What a format shows as it stands: quoted text, an escaped character, a colour or a locale. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|(?i:general)");

    /** Excel's calendar ends on this day. */
    private static final int LAST_DAY = 2_958_465;

    private CellText() {}

    /** Numbers get this decimal mark, so that they agree with any that are stored as text. */
    static String of(@Nullable Cell cell, DecimalMark mark) {
        Object value = cell == null ? null : cell.getValue();
        if (cell == null || (value == null && cell.getType() != CellType.FORMULA)) {
            return "";
        }
        if (value == null) {
            // Only a formula that names the empty text can have given it. A library that writes formulas saves no
            // values.
            if (String.valueOf(cell.getFormula()).contains("\"\"")) {
                return "";
            }
            throw new InvalidInputException("cell " + cell.getAddress()
                    + ": its formula has no saved value; open the workbook in a spreadsheet program, and save it");
        }
        if (!(value instanceof BigDecimal number)) {
            String text = value.toString().replaceAll("[\t\r\n]", " ").strip();
            return text.isEmpty() ? "" : '"' + text.replace("\"", "\"\"") + '"';
        }
        if (isDate(cell) && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
            LocalDateTime time = cell.asDate();
            return number.doubleValue() < 1
                    ? time.toLocalTime().toString()
                    : time.toString().replaceFirst("T00:00$", "");
        }
        // A workbook holds doubles, and writes 0.1 as 0.10000000000000001.
        String typed = ComplexVector.ofReal(number.doubleValue())
                .printed(0)
                .re()
                .stripTrailingZeros()
                .toString();
        String plain = number.stripTrailingZeros().scale() <= 0 && number.abs().doubleValue() < 1e15
                ? number.toBigInteger().toString()
                : typed;
        return mark == DecimalMark.COMMA ? plain.replace('.', ',') : plain;
    }

    private static boolean isDate(Cell cell) {
        String format = cell.getDataFormatString();
        if (format != null) {
            return LITERAL.matcher(format).replaceAll("").matches("(?is).*[dmyhs].*");
        }
        // These built-in formats are dates in East Asian locales.
        Integer id = cell.getDataFormatId();
        return id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
    }
}
