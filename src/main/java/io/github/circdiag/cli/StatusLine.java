package io.github.circdiag.cli;

/** The last line of the terminal on stderr, which is redrawn in place. It needs no escape codes. */
final class StatusLine {
    /** The terminal's width, or 0 if stderr is none. The launcher sets it, since Java cannot tell. */
    static final int COLUMNS = Integer.getInteger("circdiag.columns", 0);

    private static int shown;

    private StatusLine() {}

    static synchronized void show(String line) {
        System.err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
        System.err.flush();
        shown = line.length();
    }

    static synchronized void erase() {
        if (shown > 0) {
            show("");
            System.err.print('\r');
            System.err.flush();
        }
    }
}
