package io.github.circdiag.io.arrays;

import io.github.circdiag.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The lengths of an array's axes.
 *
 * @param axes none for a scalar
 */
public record Shape(List<Long> axes) {
    public static final int MAX_AXES = 64;

    public static Shape of(long... axes) {
        List<Long> list = new ArrayList<>();
        for (long axis : axes) {
            list.add(axis);
        }
        return new Shape(list);
    }

    public long axis(int k) {
        return axes.get(k);
    }

    /** Returns the number of entries, or {@link Long#MAX_VALUE} if there are more. */
    public long size() {
        double size = 1;
        for (long axis : axes) {
            size *= (double) axis;
        }
        return (long) size;
    }

    /** Returns how many axes are longer than 1. */
    public int rank() {
        return (int) axes.stream().filter(axis -> axis > 1).count();
    }

    /** Returns the two axes of the same entries as a matrix. Unless there are just two, those of length 1 go. */
    public Shape asMatrix() {
        if (axes.size() == 2) {
            return this;
        }
        if (size() == 0) {
            return of(0, 0);
        }
        List<Long> kept = new ArrayList<>(axes);
        kept.removeAll(List.of(1L));
        if (kept.size() > 2) {
            throw new InvalidInputException("the array is " + this + ", but a matrix has two axes; choose one with"
                    + " --slice, such as '[0]' as in NumPy or '(:,:,1)' as in MATLAB");
        }
        kept.addAll(List.of(1L, 1L));
        return new Shape(kept.subList(0, 2));
    }

    @Override
    public String toString() {
        return axes.isEmpty() ? "1" : axes.stream().map(String::valueOf).collect(Collectors.joining(" x "));
    }
}
