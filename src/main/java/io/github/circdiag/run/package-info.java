/** Runs that read and write files on behalf of a command. Internal. */
@NullMarked
package io.github.circdiag.run;

import org.jspecify.annotations.NullMarked;
