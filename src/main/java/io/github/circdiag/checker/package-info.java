/**
 * Internal: the independent checker of certificates. It follows docs/certificates.md, uses only the JDK and integer
 * arithmetic, and shares no code with the prover. Start reading at {@link io.github.circdiag.checker.Checker}.
 */
@NullMarked
package io.github.circdiag.checker;

import org.jspecify.annotations.NullMarked;
