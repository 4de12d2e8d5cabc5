/**
 * The library's entry points. This package and {@link io.github.circdiag.model} are the public API; every other
 * package is internal.
 */
@NullMarked
package io.github.circdiag;

import org.jspecify.annotations.NullMarked;
