/** Results as JSON, Markdown, HTML and plots. Internal. */
@NullMarked
package io.github.circdiag.report;

import org.jspecify.annotations.NullMarked;
