/** The calls into native BLAS and LAPACK. Internal. */
@NullMarked
package io.github.circdiag.lapack;

import org.jspecify.annotations.NullMarked;
