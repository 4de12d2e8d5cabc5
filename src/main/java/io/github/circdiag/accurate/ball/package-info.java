/** Ball arithmetic, and results whose printed digits are all right. Internal. */
@NullMarked
package io.github.circdiag.accurate.ball;

import org.jspecify.annotations.NullMarked;
