package org.momip.solver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Carries a solve's jobs to workers, and their replies back. One solve at a time uses it, from one thread. */
public interface Cluster extends AutoCloseable {
    /**
     * A process that takes one job at a time.
     *
     * @param name for the user, and never the same for two workers, even one after the other
     * @param version its release of MOMIP
     */
    record Worker(String name, String version) {}

    /** @param bytes empty if the job was lost */
    record Reply(long job, Optional<byte[]> bytes) {}

    /** Those that can be reached now. */
    List<Worker> workers();

    /** Does not wait. Each job that is not cancelled gets one reply. */
    void submit(long job, Worker worker, byte[] bytes);

    void cancel(long job);

    /** The next reply, if one comes within this time. */
    Optional<Reply> poll(Duration wait) throws InterruptedException;

    /** The clock that jobs are planned by, which a simulation replaces. */
    default long nanoTime() {
        return System.nanoTime();
    }

    @Override
    void close();
}
