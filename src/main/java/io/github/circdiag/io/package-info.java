/** Reading and writing files. Internal. */
@NullMarked
package io.github.circdiag.io;

import org.jspecify.annotations.NullMarked;
