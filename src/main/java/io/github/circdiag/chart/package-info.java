/** Plots, heat maps and patterns as standalone SVG. Internal. */
@NullMarked
package io.github.circdiag.chart;

import org.jspecify.annotations.NullMarked;
