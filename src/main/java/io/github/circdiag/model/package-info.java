/** Immutable values and results. Part of the public API. */
@NullMarked
package io.github.circdiag.model;

import org.jspecify.annotations.NullMarked;
