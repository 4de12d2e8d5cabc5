/** Polynomials in the cyclic shift, and the solvers of the paper's systems, over any field. Internal. */
@NullMarked
package io.github.circdiag.structure.shift;

import org.jspecify.annotations.NullMarked;
