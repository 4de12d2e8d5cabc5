package io.github.circdiag.run;

import io.github.circdiag.checker.Assertion;
import io.github.circdiag.run.Recheck.Finding;
import io.github.circdiag.run.Recheck.Standing;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which of some dimensions have a certificate of full rank for Conjecture 1 itself.
 *
 * @param rechecked those with one that the checker confirmed in this run
 * @param onFile those with one that was only screened
 * @param missing the rest
 */
public record Coverage(List<Integer> rechecked, List<Integer> onFile, List<Integer> missing) {
    public static Coverage of(List<Integer> dimensions, List<Finding> findings) {
        Set<Integer> rechecked = having(findings, Standing.VERIFIED);
        Set<Integer> onFile = having(findings, Standing.UNCHECKED);
        return new Coverage(
                dimensions.stream().filter(rechecked::contains).toList(),
                dimensions.stream()
                        .filter(n -> !rechecked.contains(n) && onFile.contains(n))
                        .toList(),
                dimensions.stream()
                        .filter(n -> !rechecked.contains(n) && !onFile.contains(n))
                        .toList());
    }

    private static Set<Integer> having(List<Finding> findings, Standing standing) {
        return findings.stream()
                .filter(finding -> finding.standing() == standing)
                .map(Finding::certificate)
                .filter(certificate -> certificate.isOfConjecture() && certificate.isFullRank())
                .map(Assertion::n)
                .collect(Collectors.toSet());
    }
}
