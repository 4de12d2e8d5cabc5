package io.github.circdiag.bench;

import java.util.Optional;

/** One line of the table. */
record Figure(String work, String figure, String peer, String ratio, String target, Verdict verdict) {
    static final String HEADER = "| work | figure | peer | ratio | target | met |\n|---|---|---|---|---|---|";

    enum Verdict {
        YES("yes"),
        NO("**no**"),
        UNKNOWN("not judged");

        private final String label;

        Verdict(String label) {
            this.label = label;
        }

        static Verdict of(boolean met) {
            return met ? YES : NO;
        }
    }

    /** Returns a line with no peer. */
    static Figure alone(String work, String figure, String target, boolean met) {
        return new Figure(work, figure, "", "", target, Verdict.of(met));
    }

    /** Returns a line whose target is to be more than {@code wanted} times as fast as a peer. */
    static Figure against(String work, double seconds, Optional<Peers.Time> peer, int wanted) {
        return new Figure(
                work,
                Timing.format(seconds),
                peer.map(Peers.Time::summary).orElse("skipped"),
                peer.map(time -> Timing.digits(time.seconds() / seconds) + "x as fast")
                        .orElse(""),
                wanted == 1 ? "faster" : wanted + "x as fast",
                peer.map(time -> Verdict.of(time.seconds() > wanted * seconds)).orElse(Verdict.UNKNOWN));
    }

    Figure unjudged() {
        return new Figure(work, figure, peer, ratio, target, Verdict.UNKNOWN);
    }

    String markdown() {
        return "| " + String.join(" | ", work, figure, peer, ratio, target, verdict.label) + " |";
    }
}
