/** Least squares and interpolation for the data exactly as given. Internal. */
@NullMarked
package io.github.circdiag.accurate.fitting;

import org.jspecify.annotations.NullMarked;
