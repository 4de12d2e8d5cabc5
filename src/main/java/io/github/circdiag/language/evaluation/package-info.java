/** The meaning of users' claims: their shapes, and their values in exact fields. Internal. */
@NullMarked
package io.github.circdiag.language.evaluation;

import org.jspecify.annotations.NullMarked;
