/** The command line: parse arguments, call, print. Internal. */
@NullMarked
package io.github.circdiag.cli;

import org.jspecify.annotations.NullMarked;
