/** Internal: factorizations into n + 1 factors. */
@NullMarked
package io.github.circdiag.factor.minimal;

import org.jspecify.annotations.NullMarked;
