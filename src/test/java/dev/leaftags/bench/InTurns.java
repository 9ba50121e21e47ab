package dev.leaftags.bench;

import java.lang.management.ManagementFactory;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Runs two sides of a comparison in short turns, so that a machine's drift slows both alike. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@Warmup(iterations = 8, time = 2)
@Measurement(iterations = 5, time = 1)
public abstract class InTurns {
    private static final long TURN = TimeUnit.MILLISECONDS.toNanos(25);
    private static final com.sun.management.ThreadMXBean THREADS =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** The sums of one iteration. */
    @State(org.openjdk.jmh.annotations.Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Sums {
        public long firstRuns;
        public long firstNanos;
        public long firstBytes;
        public long secondRuns;
        public long secondNanos;
        public long secondBytes;
    }

    private record Turn(long runs, long nanos, long bytes) {}

    /** Leaftags, or the small size. */
    abstract Object first() throws Exception;

    /** The peer, or the large size. */
    abstract Object second() throws Exception;

    @Benchmark
    public void turns(Sums sums, Blackhole sink) throws Exception {
        Turn first = turn(this::first, sink);
        sums.firstRuns += first.runs;
        sums.firstNanos += first.nanos;
        sums.firstBytes += first.bytes;
        Turn second = turn(this::second, sink);
        sums.secondRuns += second.runs;
        sums.secondNanos += second.nanos;
        sums.secondBytes += second.bytes;
    }

    private static Turn turn(Callable<Object> side, Blackhole sink) throws Exception {
        long bytes = THREADS.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        long runs = 0;
        do {
            sink.consume(side.call());
            runs++;
        } while (System.nanoTime() - start < TURN);
        return new Turn(runs, System.nanoTime() - start, THREADS.getCurrentThreadAllocatedBytes() - bytes);
    }
}
