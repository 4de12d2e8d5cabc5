/** Multiplying factors back, to measure how well they give the matrix. Internal. */
@NullMarked
package io.github.circdiag.factor.residual;

import org.jspecify.annotations.NullMarked;
