/** Exact linear algebra and polynomials over the Gaussian rationals, by many primes or within a limit on work. Internal. */
@NullMarked
package io.github.circdiag.accurate.exact;

import org.jspecify.annotations.NullMarked;
