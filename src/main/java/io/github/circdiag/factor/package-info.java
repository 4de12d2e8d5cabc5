/** The factorizations of users' matrices into circulant and diagonal factors. Internal. */
@NullMarked
package io.github.circdiag.factor;

import org.jspecify.annotations.NullMarked;
