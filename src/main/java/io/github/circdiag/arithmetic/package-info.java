/** Exact, modular and floating-point fields, and matrices over them. Internal. */
@NullMarked
package io.github.circdiag.arithmetic;

import org.jspecify.annotations.NullMarked;
