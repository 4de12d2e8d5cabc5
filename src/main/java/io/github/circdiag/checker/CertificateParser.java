package io.github.circdiag.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads certificates: flat JSON objects one after another, with no escapes in their strings and no key twice. */
public final class CertificateParser {
    private static final int MAX_N = 5000;
    private static final int MAX_LETTERS = 10_000;
    private static final long MAX_ENTRIES = 250_000_000;

    private static final String STRING = "\"[^\"\\\\\\x00-\\x1f]*+\"";
    private static final String INTEGER = "-?(?:0|[1-9][0-9]*+)";
    private static final Pattern SPACE = Pattern.compile("[ \t\r\n]*+");
    private static final Pattern KEY = Pattern.compile(STRING);
    private static final Pattern VALUE =
            Pattern.compile(STRING + "|" + INTEGER + "(?:\\.[0-9]++)?(?:[eE][-+]?[0-9]++)?|true|false|null");

    private final String text;
    private final Matcher matcher;
    private final Map<String, String> fields = new HashMap<>();
    private int position;
    private int objectStart;

    private CertificateParser(String text) {
        this.text = text;
        this.matcher = SPACE.matcher(text);
    }

    /** Returns the certificates of a file, of which there is at least one. */
    public static List<Assertion> parse(String text) throws MalformedCertificateException {
        CertificateParser parser = new CertificateParser(text);
        List<Assertion> assertions = new ArrayList<>();
        do {
            parser.readObject();
            assertions.add(parser.assertion());
            parser.skipSpace();
        } while (parser.position < parser.text.length());
        return assertions;
    }

    private void readObject() throws MalformedCertificateException {
        fields.clear();
        expect('{');
        objectStart = position - 1;
        do {
            String key = token(KEY, "a key in quotes");
            expect(':');
            if (fields.put(key, token(VALUE, "a number, or a string without escapes")) != null) {
                throw error(position, "a key appears twice in one certificate");
            }
            // Another format or version may go on in a syntax that is not this one's.
            if (key.equals("\"format\"") && !string("format").equals("circdiag-certificate")) {
                throw error(objectStart, "the format is not circdiag-certificate");
            }
            if (key.equals("\"version\"") && integer("version", 1, Long.MAX_VALUE) > 1) {
                throw new MalformedCertificateException(
                        "version " + field("version") + " is newer than version 1, which this release reads", true);
            }
        } while (take(','));
        expect('}');
    }

    private Assertion assertion() throws MalformedCertificateException {
        field("format");
        field("version");
        String word = string("word");
        if (word.length() > MAX_LETTERS || !word.matches("[CDTHLU]++")) {
            throw error(objectStart, "the word must have 1 to " + MAX_LETTERS + " of the letters C, D, T, H, L, U");
        }
        boolean blocks = string("method").equals("blocks");
        if (!blocks && !string("method").equals("jacobian")) {
            throw error(objectStart, "the method must be jacobian or blocks");
        }
        Assertion assertion = new Assertion(
                (int) integer("n", blocks ? 2 : 1, MAX_N),
                word,
                blocks,
                integer("prime", 0, Integer.MAX_VALUE),
                integer("seed", Long.MIN_VALUE, Long.MAX_VALUE),
                integer("rank", 0, Long.MAX_VALUE));
        if (assertion.entries() > MAX_ENTRIES) {
            throw error(objectStart, "the Jacobian has more than the limit of " + MAX_ENTRIES + " entries");
        }
        return assertion;
    }

    private String field(String name) throws MalformedCertificateException {
        String value = fields.get('"' + name + '"');
        if (value == null) {
            throw error(objectStart, "the field \"" + name + "\" is missing");
        }
        return value;
    }

    private String string(String name) throws MalformedCertificateException {
        String value = field(name);
        if (!value.startsWith("\"")) {
            throw error(objectStart, "the field \"" + name + "\" must be a string");
        }
        return value.substring(1, value.length() - 1);
    }

    private long integer(String name, long min, long max) throws MalformedCertificateException {
        String value = field(name);
        if (value.length() <= 20 && value.matches(INTEGER) && new BigInteger(value).bitLength() < Long.SIZE) {
            long number = Long.parseLong(value);
            if (min <= number && number <= max) {
                return number;
            }
        }
        throw error(objectStart, "the field \"" + name + "\" must be an integer from " + min + " to the limit " + max);
    }

    private void skipSpace() {
        matcher.usePattern(SPACE).region(position, text.length()).lookingAt();
        position = matcher.end();
    }

    private String token(Pattern pattern, String what) throws MalformedCertificateException {
        skipSpace();
        if (!matcher.usePattern(pattern).region(position, text.length()).lookingAt()) {
            throw unexpected(what);
        }
        position = matcher.end();
        return matcher.group();
    }

    private boolean take(char wanted) {
        skipSpace();
        boolean found = position < text.length() && text.charAt(position) == wanted;
        position += found ? 1 : 0;
        return found;
    }

    private void expect(char wanted) throws MalformedCertificateException {
        if (!take(wanted)) {
            throw unexpected("'" + wanted + "'");
        }
    }

    private MalformedCertificateException unexpected(String what) {
        return error(position, "expected " + what + (position == text.length() ? ", but the text ends" : ""));
    }

    private MalformedCertificateException error(int at, String message) {
        long line = 1 + text.substring(0, at).chars().filter(c -> c == '\n').count();
        int column = at - text.lastIndexOf('\n', at - 1);
        return new MalformedCertificateException("line " + line + ", column " + column + ": " + message, false);
    }
}
