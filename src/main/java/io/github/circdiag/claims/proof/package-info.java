/** The paper's conjecture, and the steps and consequences of its proof. Internal. */
@NullMarked
package io.github.circdiag.claims.proof;

import org.jspecify.annotations.NullMarked;
