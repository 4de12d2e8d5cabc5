/** The paper's factorization into linear factors, and the ways round a matrix that is not generic. Internal. */
@NullMarked
package io.github.circdiag.factor.linear;

import org.jspecify.annotations.NullMarked;
