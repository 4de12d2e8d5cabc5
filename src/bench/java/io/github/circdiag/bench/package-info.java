/** The benchmarks, which {@code src/bench/run} builds and starts. They are no part of the product. */
@NullMarked
package io.github.circdiag.bench;

import org.jspecify.annotations.NullMarked;
