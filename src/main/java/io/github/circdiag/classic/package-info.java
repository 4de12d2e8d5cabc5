/** The algorithms of the lecture notes: Vandermonde systems, the FFT, convolution and Householder QR. Internal. */
@NullMarked
package io.github.circdiag.classic;

import org.jspecify.annotations.NullMarked;
