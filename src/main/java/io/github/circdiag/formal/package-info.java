/** The Coq development: its sources, the run of Coq that checks them, and the record of that run. Internal. */
@NullMarked
package io.github.circdiag.formal;

import org.jspecify.annotations.NullMarked;
