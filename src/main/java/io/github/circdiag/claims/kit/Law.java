package io.github.circdiag.claims.kit;

/** A claim as a function of one instance. {@code verify} and the jqwik properties drive the same law. */
@FunctionalInterface
public interface Law<I> {
    Outcome test(I instance, Variant variant);
}
