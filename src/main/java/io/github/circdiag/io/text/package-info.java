/** Matrices and tables in text, as people and programs write them. Internal. */
@NullMarked
package io.github.circdiag.io.text;

import org.jspecify.annotations.NullMarked;
