/** The program's own JSON documents, written and read as streams. Internal. */
@NullMarked
package io.github.circdiag.io.json;

import org.jspecify.annotations.NullMarked;
