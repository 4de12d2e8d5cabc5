/** Internal: Fourier transforms of many columns at once, in loops that Java's compiler vectorizes. */
@NullMarked
package io.github.circdiag.factor.rows;

import org.jspecify.annotations.NullMarked;
