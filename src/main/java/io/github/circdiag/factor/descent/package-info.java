/** Internal: least squares in the entries of a fixed number of factors, shared by the minimal and phase methods. */
@NullMarked
package io.github.circdiag.factor.descent;

import org.jspecify.annotations.NullMarked;
