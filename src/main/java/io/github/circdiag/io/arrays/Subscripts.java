package io.github.circdiag.io.arrays;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what {@code --slice} says, by NumPy's rules in square brackets and by MATLAB's in round ones. */
final class Subscripts {
    private static final Pattern FROM_END = Pattern.compile("end(-\\d{1,15})?");

    private final String text;
    private final Shape shape;

    private Subscripts(String text, Shape shape) {
        this.text = text;
        this.shape = shape;
    }

    /** Returns one span for each axis of the array. */
    static List<Span> parse(String text, Shape shape) {
        return new Subscripts(text, shape).spans();
    }

    private List<Span> spans() {
        String bare = text.replaceAll("\\s", "");
        boolean numpy = bare.matches("\\[.+]");
        if (!numpy && !bare.matches("\\(.+\\)")) {
            throw malformed();
        }
        // A[1][0] is A[1, 0] as long as the earlier subscripts are single indices.
        String joined = bare.matches("(\\[-?\\d+])+\\[[^\\[]+") ? bare.replace("][", ",") : bare;
        List<String> items =
                new ArrayList<>(List.of(joined.substring(1, joined.length() - 1).split(",", -1)));
        List<Span> spans = numpy ? numpy(items) : matlab(items);
        if (spans.stream().anyMatch(span -> span.count() <= 0)) {
            throw error("leaves no entry");
        }
        return spans;
    }

    private List<Span> numpy(List<String> items) {
        int axes = shape.axes().size();
        int dots = items.indexOf("...");
        items.remove("...");
        if (items.size() > axes) {
            throw error("has too many subscripts");
        }
        items.addAll(dots < 0 ? items.size() : dots, Collections.nCopies(axes - items.size(), ":"));
        return Lists.tabulate(axes, k -> numpy(items.get(k).split(":", -1), shape.axis(k)));
    }

    private Span numpy(String[] parts, long length) {
        if (parts.length == 1) {
            long index = integer(parts[0]);
            if (index < -length || index >= length) {
                throw error("is out of range: square brackets count from 0, as in NumPy");
            }
            return new Span(Math.floorMod(index, length), 1, 1, false);
        }
        long step = parts.length == 2 || parts[2].isEmpty() ? 1 : integer(parts[2]);
        if (parts.length > 3 || step == 0) {
            throw malformed();
        }
        long least = step > 0 ? 0 : -1;
        long most = length + least;
        long[] ends = step > 0 ? new long[] {least, most} : new long[] {most, least};
        for (int k = 0; k < 2; k++) {
            if (!parts[k].isEmpty()) {
                long end = integer(parts[k]);
                ends[k] = Math.max(least, Math.min(most, end < 0 ? end + length : end));
            }
        }
        return new Span(ends[0], step, -Math.floorDiv(ends[0] - ends[1], step), true);
    }

    private List<Span> matlab(List<String> items) {
        int axes = shape.axes().size();
        if (items.size() == 1 && shape.rank() == 1) {
            return Lists.tabulate(axes, k -> matlab(shape.axis(k) > 1 ? items.get(0) : ":", shape.axis(k)));
        }
        // An array has any number of further axes of length 1.
        items.subList(Math.min(axes, items.size()), items.size()).forEach(item -> matlab(item, 1));
        for (int k = items.size(); k < axes; k++) {
            if (shape.axis(k) != 1) {
                throw error("needs a subscript for each axis");
            }
            items.add(":");
        }
        return Lists.tabulate(axes, k -> matlab(items.get(k), shape.axis(k)));
    }

    private Span matlab(String item, long length) {
        if (item.equals(":")) {
            return Span.all(length);
        }
        String[] parts = item.split(":", -1);
        long step = parts.length == 3 ? integer(parts[1]) : 1;
        if (parts.length > 3 || step == 0) {
            throw malformed();
        }
        long first = position(parts[0], length);
        long count = Math.floorDiv(position(parts[parts.length - 1], length) - first, step) + 1;
        Span span = new Span(first - 1, step, count, true);
        if (count > 0 && (span.lowest() < 0 || span.lowest() + span.extent() > length)) {
            throw error("is out of range: round brackets count from 1, as in MATLAB");
        }
        return span;
    }

    private long position(String part, long length) {
        Matcher end = FROM_END.matcher(part);
        return end.matches() ? length + (end.group(1) == null ? 0 : integer(end.group(1))) : integer(part);
    }

    private long integer(String part) {
        if (!part.matches("[-+]?\\d{1,15}")) {
            throw malformed();
        }
        return Long.parseLong(part);
    }

    private InvalidInputException malformed() {
        return new InvalidInputException("the slice " + Messages.quote(text) + " is not understood; write '[1]' or"
                + " '[128:256]' as in NumPy, or '(:,:,2)' as in MATLAB");
    }

    private InvalidInputException error(String problem) {
        return new InvalidInputException(
                "the array is " + shape + ", and the slice " + Messages.quote(text) + " " + problem);
    }
}
