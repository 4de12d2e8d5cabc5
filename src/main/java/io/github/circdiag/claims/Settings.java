package io.github.circdiag.claims;

import java.util.OptionalInt;

/**
 * How to run the claims.
 *
 * @param seed fixes every random instance
 * @param maxN replaces each check's usual largest size, as far as the check allows
 */
public record Settings(long seed, OptionalInt maxN) {}
