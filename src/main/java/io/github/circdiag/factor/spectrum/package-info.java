/** Internal: the eigenvalues of factors. */
@NullMarked
package io.github.circdiag.factor.spectrum;

import org.jspecify.annotations.NullMarked;
