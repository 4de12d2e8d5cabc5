package io.github.circdiag.classic;

/** A compatible family of roots of unity: the image of e^(2πik/n) in a field, for the orders n that it has. */
@FunctionalInterface
public interface RootsOfUnity<T> {
    /** Returns the image of e^(2πik/n), for any integer k. */
    T get(long k, int n);
}
