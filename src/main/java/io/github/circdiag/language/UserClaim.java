package io.github.circdiag.language;

import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.claims.kit.DimensionClaim;
import io.github.circdiag.claims.kit.Source;
import io.github.circdiag.claims.kit.Statement;
import io.github.circdiag.claims.kit.Status;
import io.github.circdiag.language.evaluation.SizedClaim;
import io.github.circdiag.language.search.SizeDecider;
import io.github.circdiag.language.syntax.ClaimSource;
import io.github.circdiag.language.syntax.Typesetter;
import io.github.circdiag.language.syntax.WrittenClaim;
import io.github.circdiag.wording.SizeLists;
import java.util.ArrayList;
import java.util.List;

/** A claim that a user wrote, free of mistakes at each of its sizes. */
final class UserClaim implements DimensionClaim {
    private final WrittenClaim written;
    private final List<SizedClaim> sized;
    private final Statement statement;

    UserClaim(WrittenClaim written, List<Integer> sizes) {
        this.written = written;
        sized = SizedClaim.of(written, sizes);
        WrittenClaim.Heading heading = written.heading();
        String line = "line " + heading.span().line();
        statement = Statement.of(
                        heading.id(),
                        heading.title(),
                        Source.OWN,
                        written.source().isInline() ? line : written.source().name() + ", " + line,
                        Typesetter.prose(written))
                .expecting(heading.expectsRefutation() ? Status.REFUTED : Status.HOLDS);
    }

    @Override
    public Statement statement() {
        return statement;
    }

    /** A claim that came from no file is spelt out, on one line. */
    @Override
    public Origin origin() {
        ClaimSource source = written.source();
        List<String> arguments = new ArrayList<>(
                source.isInline() || source.name().equals("-")
                        ? List.of("-e", "claim " + statement.id() + "; " + String.join("; ", written.listing()))
                        : List.of(source.name(), "--claim", statement.id()));
        arguments.addAll(List.of("--n", SizeLists.asArgument(sizes())));
        return new Origin(source.name(), written.listing(), arguments);
    }

    @Override
    public List<Integer> sizes() {
        return Lists.map(sized, SizedClaim::n);
    }

    @Override
    public Trial start() {
        SizeDecider decider = new SizeDecider();
        List<Integer> sizes = sizes();
        return (n, random) -> decider.decide(sized.get(sizes.indexOf(n)), random);
    }
}
