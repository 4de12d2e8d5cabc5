/** Decides a user's claim at one size, by a proof or by a search for a counterexample. Internal. */
@NullMarked
package io.github.circdiag.language.search;

import org.jspecify.annotations.NullMarked;
