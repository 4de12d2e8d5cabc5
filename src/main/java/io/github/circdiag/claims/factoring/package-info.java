/** The claims of the paper's section 4, on factoring polynomials in the shift. Internal. */
@NullMarked
package io.github.circdiag.claims.factoring;

import org.jspecify.annotations.NullMarked;
