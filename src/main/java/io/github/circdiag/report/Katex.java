package io.github.circdiag.report;

import io.github.circdiag.chart.Resources;
import java.util.Base64;
import java.util.regex.Pattern;

/** KaTeX, from its jar, in a form that can be put inside a page. */
final class Katex {
    /** The version is the one in pom.xml. */
    private static final String FOLDER = "/META-INF/resources/webjars/katex/0.18.11/";

    /** Each font comes in three formats, of which every current browser reads the first. */
    private static final Pattern FONT_SOURCES = Pattern.compile("src:url\\((fonts/[\\w-]+\\.woff2)\\)[^;}]*");

    private Katex() {}

    /** The fonts have a licence of their own, which must go wherever they do. */
    static String styleSheet() {
        return "/* " + Resources.text("/licenses/OFL-1.1.txt") + "*/\n"
                + FONT_SOURCES
                        .matcher(Resources.text(FOLDER + "dist/katex.min.css"))
                        .replaceAll(font -> "src:url(data:font/woff2;base64,"
                                + Base64.getEncoder().encodeToString(Resources.bytes(FOLDER + "dist/" + font.group(1)))
                                + ")");
    }

    static String script() {
        return "/* KaTeX\n" + Resources.text(FOLDER + "LICENSE") + "*/\n"
                + Resources.text(FOLDER + "dist/katex.min.js");
    }
}
