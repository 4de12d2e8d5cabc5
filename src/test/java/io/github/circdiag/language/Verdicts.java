package io.github.circdiag.language;

import io.github.circdiag.Verifier;
import io.github.circdiag.model.ClaimVerdict;
import java.util.List;
import java.util.stream.Collectors;

/** Runs one claim, and writes its verdicts as a letter for each size: P, h, X, - or ?, in the order of the enum. */
final class Verdicts {
    private Verdicts() {}

    static ClaimVerdict of(String text, Integer... sizes) {
        return Verifier.standard().withSizes(List.of(sizes)).verify(text).get(0);
    }

    static String letters(ClaimVerdict verdict) {
        return verdict.dimensions().values().stream()
                .map(each -> switch (each) {
                    case PROVED -> "P";
                    case HOLDS -> "h";
                    case REFUTED -> "X";
                    case NO_CASE -> "-";
                    case UNDECIDED -> "?";
                })
                .collect(Collectors.joining());
    }
}
