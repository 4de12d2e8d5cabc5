/** Internal: ranks modulo a prime that prove a word of structured factors to reach a dense set of matrices. */
@NullMarked
package io.github.circdiag.conjecture;

import org.jspecify.annotations.NullMarked;
