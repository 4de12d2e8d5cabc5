package io.github.circdiag.io.text;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.arrays.EntryArithmetic;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.Complex;
import io.github.circdiag.model.ReadOptions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Recognises dates however they are written, and counts the days of those that have only one reading. */
final class DateCells {
    private static final String MONTH =
            "(?:jan|feb|mar|m\u00e4r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])(?:uary?|ruary?|ch|z|il|[eiy]|ust|t|tember|ober|ember)?\\.?";
    private static final String YEAR = "(?:19\\d|20[0-3])\\d";
    private static final String MONTH_NUMBER = "(?:0?[1-9]|1[0-2])";

    /** The spellings that are never a number. */
    private static final Pattern DATE = Pattern.compile("(?iu)\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}(?:[ T,].*)?"
            + "|\\d{4}-(?:\\d\\d|W\\d\\d.*)|\\d\\d?-\\d{4}|\\d{4}[-/ ]?[QM]\\d\\d?|Q[1-4][-/ ]\\d{2,4}"
            + "|\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]m)?"
            + "|(?:\\p{L}{3,9},? )?\\d{1,4}(?:st|nd|rd|th|\\.)?[-/ ]?" + MONTH + "(?:[-/, ]*\\d.*)?"
            + "|(?:\\p{L}{3,9},? )?" + MONTH + "[-/, ']*\\d.*|" + MONTH);

    /** A year beside a month, a week, or the year in which a season ends. */
    private static final Pattern WITH_YEAR =
            Pattern.compile("\\d\\d?/" + YEAR + "|" + YEAR + "/(?:\\d\\d?|" + YEAR + ")");

    private static final Pattern SLASHED = Pattern.compile("\\d{1,4}/\\d{1,4}");
    private static final Pattern DOTTED_MONTH = Pattern.compile(MONTH_NUMBER + "\\." + YEAR);

    /** To Fortran, the Q starts an exponent. */
    private static final Pattern QUARTER = Pattern.compile(YEAR + "[Qq][1-4]");

    private static final Pattern MONTH_AND_DAY = Pattern.compile(MONTH_NUMBER + "/(?:[12]?\\d|3[01])");
    private static final Pattern COMPACT = Pattern.compile(YEAR + "(?:0[1-9]|1[0-2])(?:[0-3]\\d)?");
    /** A name like "order date", but not "days" or "sales per day". */
    private static final Pattern DATE_NAME = Pattern.compile(
            "(?i)(?!.*(?:per\\P{L}|/)(?:day|month))(?:.*\\P{L})?(?:dates?|datum|fecha|day|month|monat|when)(?:\\P{L}.*)?");

    /** The year, month and day, and then the hour, minute, second and offset. */
    private static final Pattern ISO = Pattern.compile("(\\d{4})(?:[-/.](\\d\\d?)(?:[-/.](\\d\\d?))?|(\\d\\d)(\\d\\d)?)"
            + "(?:[T ](\\d\\d?):(\\d\\d)(?::(\\d\\d(?:\\.\\d{1,18})?))? ?(Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?)?");

    private static final BigDecimal SECONDS_PER_DAY = BigDecimal.valueOf(86_400);

    private @Nullable BigDecimal origin;
    private String originText = "";
    private boolean zoned;

    /** Says whether a cell is a date or a time of day, and could not be a number. */
    static boolean isDate(String text) {
        return DATE.matcher(text).matches();
    }

    static boolean isDateName(String name) {
        return DATE_NAME
                .matcher(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                .matches();
    }

    /** Says whether the filled cells of a column are dates. Those that could be numbers count only if something shows it. */
    static boolean areDates(String name, List<String> cells, ReadOptions options) {
        if (all(cells, SLASHED)) {
            return options.fractions().isPresent()
                    ? !options.fractions().get()
                    : any(cells, NumberParser.PADDED_DATE)
                            || (isDateName(name)
                                    && (cells.stream().allMatch(DateCells::hasMonth) || mayBeDates(cells)));
        }
        if (all(cells, QUARTER)) {
            return true;
        }
        if (all(cells, DOTTED_MONTH)) {
            return isDateName(name) || cells.stream().anyMatch(cell -> cell.startsWith("0"));
        }
        return all(cells, COMPACT)
                ? isDateName(name)
                : cells.stream().noneMatch(cell -> CellKind.of(cell) == CellKind.NUMBER)
                        && 2 * cells.stream().filter(DateCells::isDate).count() > cells.size();
    }

    /** Says whether fractions may as well be dates: all with a year, or in order like 12/21, 1/22 or 3/14, 3/15 or 19/20, 20/21. */
    static boolean mayBeDates(List<String> cells) {
        return cells.size() > 1
                && (all(cells, WITH_YEAR)
                        || cells.stream().allMatch(DateCells::isSeason)
                        || areDaysInOrder(cells)
                        || (all(cells, SLASHED)
                                && IntStream.range(1, cells.size())
                                        .anyMatch(k -> turnsYear(cells.get(k - 1), cells.get(k)))));
    }

    /** Returns the days from the first date that this was given to the one in a cell. */
    Complex days(Cells cells, int k) {
        String text = cells.text(k).strip();
        Matcher date = ISO.matcher(text);
        if (!date.matches()) {
            throw cells.error(
                    k,
                    Messages.quote(text)
                            + " is not a date like 2024-01-31 or 2024-01-31T12:00, the only kind that can be a predictor");
        }
        BigDecimal seconds;
        try {
            seconds = seconds(date);
        } catch (DateTimeException e) {
            throw cells.error(k, Messages.quote(text) + " is no date of the calendar");
        }
        if (origin == null) {
            origin = seconds;
            originText = text;
            zoned = date.group(9) != null;
        }
        if (zoned != (date.group(9) != null)) {
            throw cells.error(
                    k,
                    "some dates have a time zone and some have none: " + Messages.quote(originText) + ", "
                            + Messages.quote(text));
        }
        BigDecimal elapsed = seconds.subtract(origin);
        BigDecimal[] whole = elapsed.divideAndRemainder(SECONDS_PER_DAY);
        return whole[1].signum() == 0
                ? EntryArithmetic.real(whole[0].setScale(0, RoundingMode.UNNECESSARY))
                : EntryArithmetic.divide(EntryArithmetic.real(elapsed), SECONDS_PER_DAY);
    }

    /** Returns the first date, as written. */
    String origin() {
        return originText;
    }

    private static BigDecimal seconds(Matcher date) {
        int first = date.group(2) == null ? 4 : 2;
        BigDecimal second = new BigDecimal(Objects.requireNonNullElse(date.group(8), "0"));
        LocalDateTime time = LocalDateTime.of(
                part(date, 1, 0), part(date, first, 1), part(date, first + 1, 1), part(date, 6, 0), part(date, 7, 0));
        ZoneOffset offset =
                ZoneOffset.of(Objects.requireNonNullElse(date.group(9), "Z").replace("UTC", "Z"));
        return second.add(BigDecimal.valueOf(time.toEpochSecond(offset)));
    }

    private static int part(Matcher date, int group, int absent) {
        return date.group(group) == null ? absent : Integer.parseInt(date.group(group));
    }

    private static boolean hasMonth(String slashed) {
        return slashed.matches(MONTH_NUMBER + "/.*|.*/" + MONTH_NUMBER);
    }

    private static boolean isSeason(String cell) {
        return cell.matches("\\d\\d/\\d\\d")
                && (Integer.parseInt(cell.substring(0, 2)) + 1) % 100 == Integer.parseInt(cell.substring(3));
    }

    /** Fractions with different denominators would be in lowest terms. */
    private static boolean areDaysInOrder(List<String> cells) {
        if (cells.size() < 3 || !all(cells, MONTH_AND_DAY)) {
            return false;
        }
        List<Integer> months = Lists.map(cells, cell -> Integer.valueOf(cell.substring(0, cell.indexOf('/'))));
        List<Integer> days = Lists.map(cells, cell -> Integer.valueOf(cell.substring(cell.indexOf('/') + 1)));
        return days.stream().distinct().count() > 1
                && IntStream.range(1, cells.size())
                        .allMatch(k -> 32 * months.get(k) + days.get(k) > 32 * months.get(k - 1) + days.get(k - 1))
                && IntStream.range(0, cells.size())
                        .anyMatch(k -> BigInteger.valueOf(months.get(k))
                                        .gcd(BigInteger.valueOf(days.get(k)))
                                        .intValue()
                                > 1);
    }

    private static boolean turnsYear(String earlier, String later) {
        return earlier.matches("12/\\d\\d") && later.equals("1/" + (Integer.parseInt(earlier.substring(3)) + 1));
    }

    private static boolean all(List<String> cells, Pattern pattern) {
        return cells.stream().allMatch(pattern.asMatchPredicate());
    }

    private static boolean any(List<String> cells, Pattern pattern) {
        return cells.stream().anyMatch(pattern.asMatchPredicate());
    }
}
