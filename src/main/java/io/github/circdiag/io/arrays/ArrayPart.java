package io.github.circdiag.io.arrays;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.ComplexMatrix;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.ReadOptions;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The part of an array that is to be read: all of it, or what {@code --slice} picks.
 *
 * @param whole the array's axes
 * @param spans the indices along each
 */
public record ArrayPart(Shape whole, List<Span> spans) {
    public static ArrayPart all(Shape whole) {
        return new ArrayPart(whole, Lists.map(whole.axes(), Span::all));
    }

    /** Returns the part that the options ask for, and notes any that is not the whole. */
    public static ArrayPart of(Shape whole, ReadOptions options, List<String> notes) {
        if (options.slice().isEmpty()) {
            return all(whole);
        }
        ArrayPart part = new ArrayPart(whole, Subscripts.parse(options.slice().get(), whole));
        notes.add("took the slice " + Messages.printable(options.slice().get()) + ": " + part.shape() + " of " + whole);
        return part;
    }

    public boolean isAll() {
        return equals(all(whole));
    }

    public Shape shape() {
        return new Shape(spans.stream().filter(Span::kept).map(Span::count).toList());
    }

    /** Returns the same entries as a part of the smallest box that holds them. */
    public ArrayPart withinBox() {
        return new ArrayPart(
                new Shape(Lists.map(spans, Span::extent)),
                Lists.map(
                        spans, span -> new Span(span.first() - span.lowest(), span.step(), span.count(), span.kept())));
    }

    /** Returns where the part's entry k, counted row after row, is stored. The whole must have fewer than 2³¹ entries. */
    public IntUnaryOperator places(boolean byColumns) {
        if (!byColumns && isAll()) {
            return k -> k;
        }
        int axes = spans.size();
        int[] strides = new int[axes];
        int origin = 0;
        long stride = 1;
        for (int k = 0; k < axes; k++) {
            int axis = byColumns ? k : axes - 1 - k;
            origin += (int) (spans.get(axis).first() * stride);
            strides[axis] = (int) (spans.get(axis).step() * stride);
            stride *= whole.axis(axis);
        }
        int[] moving =
                IntStream.range(0, axes).filter(k -> spans.get(k).count() > 1).toArray();
        int[] counts =
                Arrays.stream(moving).map(k -> (int) spans.get(k).count()).toArray();
        int start = origin;
        return k -> {
            int place = start;
            int rest = k;
            for (int m = moving.length - 1; m > 0; m--) {
                place += rest % counts[m] * strides[moving[m]];
                rest /= counts[m];
            }
            return moving.length == 0 ? place : place + rest * strides[moving[0]];
        };
    }

    /** Returns the part's entries, given all entries row after row. */
    public ComplexVector pick(ComplexVector values) {
        return isAll() ? values : EntryArithmetic.gather(values, (int) shape().size(), places(false));
    }

    /** Returns the part as a matrix, given the whole as one. */
    public ComplexMatrix pick(ComplexMatrix matrix) {
        Shape sizes = shape().asMatrix();
        return isAll() ? matrix : new ComplexMatrix((int) sizes.axis(0), (int) sizes.axis(1), pick(matrix.entries()));
    }
}
