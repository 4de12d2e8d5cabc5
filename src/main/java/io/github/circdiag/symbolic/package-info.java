/** Symja as a field, and the derivations that run in it. Internal. */
@NullMarked
package io.github.circdiag.symbolic;

import org.jspecify.annotations.NullMarked;
