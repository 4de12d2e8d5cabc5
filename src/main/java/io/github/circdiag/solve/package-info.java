/** All solutions of the paper's systems for given data, with their digits and their number proved. Internal. */
@NullMarked
package io.github.circdiag.solve;

import org.jspecify.annotations.NullMarked;
