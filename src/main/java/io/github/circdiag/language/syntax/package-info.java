/** The text of users' claims: its reader, its tree and its typesetting. Internal. */
@NullMarked
package io.github.circdiag.language.syntax;

import org.jspecify.annotations.NullMarked;
