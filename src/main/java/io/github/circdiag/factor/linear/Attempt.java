package io.github.circdiag.factor.linear;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * One way to factor a matrix, not yet tried.
 *
 * @param explanation why the result would have as many factors as it has
 * @param chain does the work, and gives nothing if this way does not apply
 */
record Attempt<T>(String explanation, Supplier<Optional<FactorChain<T>>> chain) {}
