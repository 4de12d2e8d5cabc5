/** The catalogue of claims and the runner that checks them. Internal. */
@NullMarked
package io.github.circdiag.claims;

import org.jspecify.annotations.NullMarked;
