/** Internal: the closest product of a given number of factors, and blocks that are not square. */
@NullMarked
package io.github.circdiag.factor.budget;

import org.jspecify.annotations.NullMarked;
