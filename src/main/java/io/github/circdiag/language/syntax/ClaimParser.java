package io.github.circdiag.language.syntax;

import io.github.circdiag.conjecture.Dimensions;
import io.github.circdiag.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the statements of a text into claims. docs/language.md has the grammar. */
public final class ClaimParser {
    private static final String UNNAMED = "statement";
    private static final List<Integer> USUAL_SIZES = List.of(1, 2, 3, 4, 5, 6, 7, 8);
    private static final List<String> KEYWORDS = List.of("claim", "sizes", "let", "assume", "check", "expect");
    private static final Pattern ID = Pattern.compile("[\\p{L}0-9][\\p{L}0-9._-]*");

    private final ClaimSource source;
    private final String id;
    private final String title;
    private final TextSpan start;
    private final NameScope scope;
    private final List<ClaimStep> steps = new ArrayList<>();
    private final List<String> listing = new ArrayList<>();
    private @Nullable List<Integer> sizes;
    private @Nullable Boolean expectsRefutation;

    private ClaimParser(ClaimSource source, String id, String title, TextSpan start) {
        this.source = source;
        this.id = id;
        this.title = title;
        this.start = start;
        scope = new NameScope(source);
    }

    /**
     * Returns the claims of a text, of which there is at least one.
     *
     * @throws InvalidInputException at the first mistake
     */
    public static List<WrittenClaim> parse(ClaimSource source) {
        List<WrittenClaim> claims = new ArrayList<>();
        ClaimParser current = null;
        for (int line = 1; line <= source.lines().size(); line++) {
            LineScanner in = new LineScanner(source, line);
            while (in.peek().type() != Lexeme.Type.END) {
                if (in.take(";")) {
                    continue;
                }
                Lexeme keyword = keyword(source, in);
                if (keyword.is("claim")) {
                    if (current != null) {
                        claims.add(current.finish());
                    }
                    current = heading(source, in);
                } else {
                    current = current == null ? unnamed(source, keyword) : current;
                    current.statement(keyword, in);
                }
                if (in.peek().type() != Lexeme.Type.END && !in.peek().is(";")) {
                    throw trailing(source, in);
                }
            }
        }
        if (current == null) {
            throw source.mistake(
                    new TextSpan(1, 0, 0),
                    "there is no claim. One reads: claim mine; let A, B: circulant; check A*B == B*A");
        }
        claims.add(current.finish());
        return claims;
    }

    /**
     * Reads a list of sizes.
     *
     * @throws InvalidInputException if it is malformed or beyond the limit
     */
    public static List<Integer> sizes(String text) {
        return requireSizes(Dimensions.parse(text));
    }

    /** Returns increasing sizes if they are within the limits, and throws {@link InvalidInputException} if not. */
    public static List<Integer> requireSizes(List<Integer> sizes) {
        if (sizes.isEmpty() || sizes.get(0) < 1 || sizes.get(sizes.size() - 1) > ClaimLimits.SIZE) {
            throw new InvalidInputException(
                    "the sizes must be from 1 to the limit of " + ClaimLimits.SIZE + ", as in 1..8 or 2..20,64");
        }
        return sizes;
    }

    private static Lexeme keyword(ClaimSource source, LineScanner in) {
        Lexeme word = in.next();
        if (!KEYWORDS.contains(word.text())) {
            throw source.mistake(
                    word.span(),
                    "a statement cannot start with " + word.described() + ". "
                            + Spelling.suggest(word.text(), KEYWORDS, "Start it with " + String.join(", ", KEYWORDS)));
        }
        return word;
    }

    private static InvalidInputException trailing(ClaimSource source, LineScanner in) {
        Lexeme extra = in.peek();
        String advice = extra.is(")") || extra.is("]")
                ? "It closes no bracket: remove it"
                : Relation.written(extra.text()).isPresent() || extra.is("and") || extra.is(",")
                        ? "Give each condition a statement of its own"
                        : "Put ; or a line end between statements";
        return source.mistake(extra.span(), "the statement should end before " + extra.described() + ". " + advice);
    }

    private static ClaimParser heading(ClaimSource source, LineScanner in) {
        Lexeme id = in.raw(" \"");
        if (!ID.matcher(id.text()).matches() || id.text().length() > ClaimLimits.NAME) {
            throw source.mistake(
                    id.span(),
                    "a claim needs an id of at most " + ClaimLimits.NAME
                            + " letters, digits, '-', '_' and '.', as in: claim my-lemma \"A title\"");
        }
        Optional<Lexeme> title = in.quoted();
        if (title.isPresent() && title.get().text().length() > ClaimLimits.TITLE) {
            throw source.mistake(
                    title.get().span(), "a title has at most " + ClaimLimits.TITLE + " characters. Shorten it");
        }
        if (title.isEmpty() && in.peek().type() != Lexeme.Type.END && !in.peek().is(";")) {
            throw in.unexpected("a title in double quotes, or the end of the statement");
        }
        String shown = title.map(text -> ClaimSource.printable(text.text()).strip())
                .filter(text -> !text.isEmpty())
                .orElse(id.text());
        return new ClaimParser(source, id.text(), shown, id.span());
    }

    private static ClaimParser unnamed(ClaimSource source, Lexeme first) {
        if (!source.isInline()) {
            throw source.mistake(first.span(), "this belongs to no claim. Put a line such as 'claim my-lemma' first");
        }
        return new ClaimParser(source, UNNAMED, "Your statement", first.span());
    }

    private void statement(Lexeme keyword, LineScanner in) {
        FormulaParser formulas = new FormulaParser(source, in, scope);
        if (keyword.is("sizes") ? sizes != null : keyword.is("expect") && expectsRefutation != null) {
            throw source.mistake(keyword.span(), "this claim has '" + keyword.text() + "' already. Remove one");
        }
        switch (keyword.text()) {
            case "sizes" -> {
                sizes = sizes(in.raw(""));
                return;
            }
            case "expect" -> expectsRefutation = expectation(in);
            case "let" -> let(in, formulas);
            case "assume" -> steps.add(new ClaimStep.Assumption(condition(in, formulas)));
            default -> steps.add(new ClaimStep.Goal(condition(in, formulas)));
        }
        listing.add(source.quote(in.since(keyword.span())));
        if (steps.size() > ClaimLimits.STATEMENTS) {
            throw source.mistake(
                    keyword.span(),
                    "the claim passes the limit of " + ClaimLimits.STATEMENTS + " names and conditions. Split it");
        }
    }

    private List<Integer> sizes(Lexeme text) {
        try {
            return sizes(text.text());
        } catch (InvalidInputException e) {
            throw source.mistake(text.span(), String.valueOf(e.getMessage()));
        }
    }

    private static boolean expectation(LineScanner in) {
        if (!in.peek().is("holds") && !in.peek().is("refuted")) {
            throw in.unexpected("'holds' or 'refuted'");
        }
        return in.next().is("refuted");
    }

    private void let(LineScanner in, FormulaParser formulas) {
        List<Lexeme> names = new ArrayList<>();
        do {
            Lexeme name = in.name("a name");
            if (names.stream().anyMatch(earlier -> earlier.is(name.text()))) {
                throw source.mistake(name.span(), "'" + name.text() + "' is named twice. Remove one");
            }
            names.add(name);
        } while (names.size() <= ClaimLimits.STATEMENTS && in.take(","));
        if (in.take(":")) {
            boolean real = in.take("real");
            if (!real) {
                in.take("complex");
            }
            ValueKind kind = kind(in);
            for (Lexeme name : names) {
                FormulaNode variable = scope.variable(name);
                steps.add(new ClaimStep.Variable(variable, variable.slot(), real, kind));
            }
        } else if (in.take("in")) {
            List<FormulaNode> ends = formulas.range();
            names.forEach(name -> steps.add(new ClaimStep.Counter(scope.counter(name), ends.get(0), ends.get(1))));
        } else if (names.size() == 1 && in.take("=")) {
            FormulaNode value = formulas.expression();
            if (in.peek().is("..") || in.peek().is(":")) {
                throw source.mistake(
                        in.peek().span(),
                        "a range is written 'let " + names.get(0).text() + " in 1..n'");
            }
            steps.add(new ClaimStep.Definition(scope.definition(names.get(0), value)));
        } else {
            throw in.unexpected("': KIND', 'in LOW..HIGH' or, after one name, '= EXPRESSION'");
        }
    }

    private ValueKind kind(LineScanner in) {
        Lexeme word = in.name("a kind, such as scalar, vector or matrix");
        String advice = switch (word.text()) {
            case "orthogonal" -> "Write 'real unitary'";
            case "integer", "int" -> "Write 'let k in LOW..HIGH'";
            case "invertible", "nonsingular" -> "Take a 'matrix', with the condition det(A) != 0";
            case "antisymmetric" -> "Write 'skew'";
            case "triangular" -> "Write 'upper' or 'lower'";
            default ->
                Spelling.suggest(
                        word.text(), ValueKind.labels(), "The kinds are " + String.join(", ", ValueKind.labels()));
        };
        return ValueKind.named(word.text())
                .orElseThrow(() -> source.mistake(word.span(), "unknown kind '" + word.text() + "'. " + advice));
    }

    private Predication condition(LineScanner in, FormulaParser formulas) {
        FormulaNode left = formulas.expression();
        if (in.take("is")) {
            boolean real = in.take("real");
            ValueKind kind = real && in.peek().type() != Lexeme.Type.WORD ? ValueKind.MATRIX : kind(in);
            return new Predication.Membership(left, real, kind, in.since(left.span()));
        }
        if (in.peek().is(")") || in.peek().is("]")) {
            throw trailing(source, in);
        }
        Relation relation = Relation.written(in.peek().text())
                .orElseThrow(() -> in.unexpected(
                        in.peek().is("=") ? "'==', which compares" : "one of == != < <= > >=, or 'is KIND'"));
        in.next();
        FormulaNode right = formulas.expression();
        return new Predication.Comparison(left, relation, right, left.span().through(right.span()));
    }

    private WrittenClaim finish() {
        WrittenClaim.Heading heading = new WrittenClaim.Heading(
                id, title, start, sizes == null ? USUAL_SIZES : sizes, Boolean.TRUE.equals(expectsRefutation));
        WrittenClaim claim = new WrittenClaim(source, heading, steps, listing, scope.slots());
        if (claim.checks().isEmpty()) {
            throw source.mistake(start, "this claim checks nothing. Add a statement such as 'check A*B == B*A'");
        }
        return claim;
    }
}
