/**
 * The notes' methods on exact data, with every digit of the result right. Each runs in ball arithmetic at a rising
 * precision, and modulo a large prime to tell an exact zero from a small number. Internal.
 */
@NullMarked
package io.github.circdiag.accurate;

import org.jspecify.annotations.NullMarked;
