/** Arrays in binary files. Internal. */
@NullMarked
package io.github.circdiag.io.binary;

import org.jspecify.annotations.NullMarked;
