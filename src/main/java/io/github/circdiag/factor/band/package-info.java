/** Splitting a periodic band into factors S − diag(x), by solving the system (4.7) as an eigenvalue problem. Internal. */
@NullMarked
package io.github.circdiag.factor.band;

import org.jspecify.annotations.NullMarked;
