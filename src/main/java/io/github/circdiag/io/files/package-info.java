/** Bytes in and out: bounded input, and atomic output. Internal. */
@NullMarked
package io.github.circdiag.io.files;

import org.jspecify.annotations.NullMarked;
