/** Tables and factorizations from and to files, in whichever format. Internal. */
@NullMarked
package io.github.circdiag.io;

import org.jspecify.annotations.NullMarked;
