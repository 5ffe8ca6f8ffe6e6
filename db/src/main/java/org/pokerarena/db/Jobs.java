package org.pokerarena.db;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.function.LongConsumer;
import javax.sql.DataSource;

/**
 * Durable jobs on db-scheduler, each named by a number. A job runs at least once: again after it throws, and again
 * after the process that had it dies.
 */
public final class Jobs implements AutoCloseable {
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);
    private static final int MISSED_HEARTBEATS = 4;
    private static final int MOST_DOUBLINGS = 6;

    private final OneTimeTask<Void> task;
    private final Scheduler scheduler;

    public enum Queue {
        /** Matches that any process with the database could play. */
        MATCHES("match_jobs"),
        /** Checks of uploads, which must not wait behind a tournament. */
        CHECKS("check_jobs");

        final String table;

        Queue(String table) {
            this.table = table;
        }
    }

    Jobs(DataSource pool, Queue queue, int threads, LongConsumer work) {
        task = Tasks.oneTime("job")
                .onFailure(Jobs::retry)
                .execute((job, context) -> work.accept(Long.parseLong(job.getId())));
        scheduler = Scheduler.create(pool, task)
                .tableName(queue.table)
                .schedulerName(new SchedulerName.Fixed(
                        "process " + ProcessHandle.current().pid()))
                .threads(threads)
                .pollingInterval(POLL)
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .enableImmediateExecution()
                .failureLogging(LogLevel.OFF, false)
                .build();
    }

    /** Starts to run jobs. The work must log its own failures. */
    public void start() {
        scheduler.start();
    }

    /** Does nothing if that job is already waiting or running. */
    public void add(long id) {
        scheduler.scheduleIfNotExists(task.instance(Long.toString(id)), Instant.now());
    }

    /** Waits for the jobs that are running, so tell them to stop first. */
    @Override
    public void close() {
        scheduler.stop();
    }

    /** After 1 s, then 2, and so on up to about a minute. */
    private static void retry(ExecutionComplete failure, ExecutionOperations<Void> job) {
        long seconds = 1L << Math.min(MOST_DOUBLINGS, failure.getExecution().consecutiveFailures);
        job.reschedule(failure, failure.getTimeDone().plusSeconds(seconds));
    }
}
