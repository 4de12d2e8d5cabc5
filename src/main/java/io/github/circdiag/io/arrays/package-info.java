/** What the readers of text and of binary files share: shapes, named arrays and sparse entries. Internal. */
@NullMarked
package io.github.circdiag.io.arrays;

import org.jspecify.annotations.NullMarked;
