/** Plurals, lists and ranges, as messages and reports write them. Internal. */
@NullMarked
package io.github.circdiag.wording;

import org.jspecify.annotations.NullMarked;
