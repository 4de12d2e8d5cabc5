/** The claims of the lecture notes. Internal. */
@NullMarked
package io.github.circdiag.claims.notes;

import org.jspecify.annotations.NullMarked;
