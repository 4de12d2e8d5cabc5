package io.github.circdiag.io.arrays;

import java.util.BitSet;

/** Collects the entries of a binary array that are NaN, where the caller can do without them. They are read as zero. */
public final class Gaps {
    private final boolean allowed;
    private final BitSet places = new BitSet();

    private Gaps(boolean allowed) {
        this.allowed = allowed;
    }

    public static Gaps refused() {
        return new Gaps(false);
    }

    public static Gaps allowed() {
        return new Gaps(true);
    }

    /** Records a gap at an entry that is counted row after row, or returns false if there may be none. */
    public boolean add(int place) {
        places.set(place, allowed);
        return allowed;
    }

    public boolean has(int place) {
        return places.get(place);
    }
}
