package io.github.circdiag.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Java's side of the launcher script, which stays alive as its parent. Java and OpenBLAS exit 1 when they fail, so a real
 * "no" is passed up under another code, and the script tells the two apart.
 */
final class Launcher {
    /** The script's process id; 0 if it cannot tell, as on Windows; null without a script. */
    private static final @Nullable Long PID = Long.getLong("circdiag.launcher");

    /** What the scripts turn into {@link Exit#NO}. */
    private static final int NO = 101;

    private static final int TERMINATED = 143;
    private static final long POLL_MILLIS = 200;

    private Launcher() {}

    /** Ends the process, whatever threads are left. */
    static void exit(int code) {
        System.exit(PID != null && code == Exit.NO ? NO : code);
    }

    /** Ends this process soon after the script is killed by a signal that it cannot pass on. */
    static void watch() {
        if (PID == null || PID == 0) {
            return;
        }
        long pid = PID;
        Thread watcher = new Thread(
                () -> {
                    try {
                        do {
                            Thread.sleep(POLL_MILLIS);
                        } while (mayDescendFrom(pid));
                        exit(TERMINATED);
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                },
                "watch the launcher");
        watcher.setDaemon(true);
        watcher.start();
    }

    /** A killed process that nobody has waited for still counts as alive, but its children get another parent. */
    private static boolean mayDescendFrom(long pid) {
        Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
        if (ancestor.isEmpty()) {
            return true;
        }
        while (ancestor.isPresent() && ancestor.get().pid() != pid) {
            ancestor = ancestor.get().parent();
        }
        return ancestor.isPresent();
    }
}
