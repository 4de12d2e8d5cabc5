/** What a claim is made of: its statement, its checks, their wrong twins and their outcomes. Internal. */
@NullMarked
package io.github.circdiag.claims.kit;

import org.jspecify.annotations.NullMarked;
