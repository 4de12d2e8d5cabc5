package io.github.circdiag.language.syntax;

import io.github.circdiag.io.files.Messages;
import io.github.circdiag.model.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts one line into lexemes, on demand, since an id, a title and a list of sizes have their own rules. */
final class LineScanner {
    /** A point after the digits belongs to them unless it starts {@code ..} or an operator such as {@code ./}. */
    private static final Pattern NUMBER =
            Pattern.compile("(?:[0-9]+(?:\\.(?![.*/^'’′×·⋅])[0-9]*)?|\\.[0-9]+)(?:[eE][-+−–]?[0-9]+)?");

    private static final Pattern WORD = Pattern.compile("[\\p{Lu}\\p{Ll}\\p{Lo}][\\p{Lu}\\p{Ll}\\p{Lo}0-9_]*");
    private static final List<String> PAIRS = List.of("..", ".*", "./", ".^", ".'", "==", "!=", "~=", "<=", ">=");
    private static final String SINGLES = "+-*/^'()[],;:=<>";

    private final ClaimSource source;
    private final int number;
    private final String line;
    private int position;

    LineScanner(ClaimSource source, int number) {
        this.source = source;
        this.number = number;
        this.line = source.lines().get(number - 1);
    }

    Lexeme peek() {
        return scan(position);
    }

    Lexeme peekSecond() {
        return scan(peek().span().to());
    }

    Lexeme next() {
        Lexeme lexeme = peek();
        position = lexeme.span().to();
        return lexeme;
    }

    /** Takes the next lexeme if it is this one. */
    boolean take(String text) {
        boolean found = peek().is(text);
        if (found) {
            next();
        }
        return found;
    }

    Lexeme expect(String text, String purpose) {
        if (!peek().is(text)) {
            throw unexpected("'" + text + "' " + purpose);
        }
        return next();
    }

    Lexeme name(String purpose) {
        if (peek().type() != Lexeme.Type.WORD) {
            throw unexpected(purpose);
        }
        return next();
    }

    InvalidInputException unexpected(String wanted) {
        return source.mistake(peek().span(), "expected " + wanted + ", but found " + peek().described());
    }

    /** Returns the stretch from an earlier lexeme to the last one taken. */
    TextSpan since(TextSpan start) {
        return new TextSpan(number, start.from(), position);
    }

    boolean isBlankAt(int offset) {
        return offset >= 0 && plainAt(offset).equals(" ");
    }

    /** Takes the text up to a comment, the end of the statement or one of the given characters. */
    Lexeme raw(String stops) {
        int from = skipBlanks(position);
        position = from;
        while (position < line.length() && !(stops + ";#").contains(plainAt(position))) {
            position++;
        }
        TextSpan span = new TextSpan(number, from, position);
        return new Lexeme(Lexeme.Type.WORD, source.quote(span).strip(), span);
    }

    /** Takes a text in straight or curly double quotes, if one comes next. It may hold quotes of the other sort. */
    Optional<Lexeme> quoted() {
        int from = skipBlanks(position);
        if (!plainAt(from).equals("\"")) {
            return Optional.empty();
        }
        int close = line.indexOf(line.charAt(from) == '"' ? '"' : '”', from + 1);
        for (int k = from + 1; close < 0 && k < line.length(); k++) {
            close = plainAt(k).equals("\"") ? k : close;
        }
        if (close < 0) {
            throw source.mistake(new TextSpan(number, from, from + 1), "the title does not end. Close it with \"");
        }
        position = close + 1;
        return Optional.of(
                new Lexeme(Lexeme.Type.WORD, line.substring(from + 1, close), new TextSpan(number, from, position)));
    }

    private Lexeme scan(int offset) {
        int from = skipBlanks(offset);
        if (from == line.length() || line.charAt(from) == '#') {
            return new Lexeme(Lexeme.Type.END, "", new TextSpan(number, offset, offset));
        }
        Matcher digits = NUMBER.matcher(line).region(from, line.length());
        if (digits.lookingAt()) {
            return lexeme(Lexeme.Type.NUMBER, from, digits.end());
        }
        Matcher word = WORD.matcher(line).region(from, line.length());
        if (word.lookingAt()) {
            Lexeme name = lexeme(Lexeme.Type.WORD, from, word.end());
            if (name.text().length() > ClaimLimits.NAME) {
                throw source.mistake(name.span(), "a name has at most " + ClaimLimits.NAME + " characters. Shorten it");
            }
            return name;
        }
        String first = plainAt(from);
        if (from + 1 < line.length() && PAIRS.contains(first + plainAt(from + 1))) {
            return lexeme(Lexeme.Type.SYMBOL, from, from + 2);
        }
        if (PAIRS.contains(first) || SINGLES.contains(first)) {
            return lexeme(Lexeme.Type.SYMBOL, from, from + 1);
        }
        int character = line.codePointAt(from);
        throw source.mistake(
                new TextSpan(number, from, from + 1),
                "the character " + Messages.quote(Character.toString(character)) + " has no meaning here. "
                        + advice(character));
    }

    private static String advice(int character) {
        return switch (character) {
            case '%' -> "A comment starts with #";
            case '\\' -> "Write inv(A)*b for A\\b, and no LaTeX";
            case '@' -> "The matrix product is *";
            case '⊗' -> "Write kron(A, B)";
            case '.', 'ᵀ' -> "The transpose is A.' and the entrywise product A .* B";
            case '†', 'ᴴ' -> "The conjugate transpose is A'";
            case '&' -> "Give each condition a 'check' or an 'assume' of its own";
            case '|' -> "For a squared modulus write z'*z; a condition has no 'or'";
            case '{', '}' -> "Group with ( and )";
            case '!', '~' -> "Unequal is !=, and a factorial is prod(k = 1..n, k)";
            case '²', '³', '⁻' -> "Write a power as A^2 or A^-1";
            case '"', '“', '”' -> "Only a title stands in double quotes, after 'claim ID'";
            default -> "The operators are + - * / ^ .* ./ .^ ' and .'";
        };
    }

    private Lexeme lexeme(Lexeme.Type type, int from, int to) {
        TextSpan span = new TextSpan(number, from, to);
        return new Lexeme(type, source.quote(span).replace("~=", "!="), span);
    }

    private int skipBlanks(int offset) {
        int end = offset;
        while (isBlankAt(end)) {
            end++;
        }
        return end;
    }

    private String plainAt(int offset) {
        return offset < line.length() ? PastedSymbols.plain(line.charAt(offset)) : "";
    }
}
