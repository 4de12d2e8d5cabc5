/** What the paper's structures say about a given matrix. Internal. */
@NullMarked
package io.github.circdiag.inspect;

import org.jspecify.annotations.NullMarked;
