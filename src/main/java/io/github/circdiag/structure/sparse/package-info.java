/** Permutations, sums of two PD matrices, and polynomials in a permutation, over any field. Internal. */
@NullMarked
package io.github.circdiag.structure.sparse;

import org.jspecify.annotations.NullMarked;
