/** Internal: factorizations of unitary matrices into unitary factors, which are phase masks. */
@NullMarked
package io.github.circdiag.factor.phase;

import org.jspecify.annotations.NullMarked;
