/** The claims of the paper's sections 1 to 3, on sums of scaled permutations. Internal. */
@NullMarked
package io.github.circdiag.claims.sparse;

import org.jspecify.annotations.NullMarked;
