package io.github.circdiag.model;

/** Hears how far a long computation has come. It may be called from several threads. */
@FunctionalInterface
public interface Progress {
    /** Ignores every update. */
    Progress NONE = (stage, done, total) -> {};

    /**
     * Says that {@code done} of {@code total} units of a stage are finished. Units are about equal in cost, so that
     * the time left can be estimated. A new stage name starts a new count.
     */
    void update(String stage, long done, long total);

    /**
     * Says the same for a descent, with the smallest relative residual that it has reached in this stage. By default the
     * residual is ignored.
     */
    default void update(String stage, long done, long total, double residual) {
        update(stage, done, total);
    }
}
