/** Proofs in ball arithmetic that an exact solution lies near a computed one. Internal. */
@NullMarked
package io.github.circdiag.certify;

import org.jspecify.annotations.NullMarked;
