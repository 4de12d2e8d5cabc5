/** Claims that users write themselves, made ready for the judge. Internal. */
@NullMarked
package io.github.circdiag.language;

import org.jspecify.annotations.NullMarked;
