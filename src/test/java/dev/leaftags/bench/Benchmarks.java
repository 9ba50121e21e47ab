package dev.leaftags.bench;

import dev.leaftags.testing.Company;
import dev.leaftags.testing.Slapd;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.util.ListStatistics;

/** Runs the benchmarks, on OpenLDAP where they need it, and prints each pair with its ratio. Takes JMH's own arguments. */
public final class Benchmarks {
    static final String LDAP_URL = "bench.ldap.url";

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        CommandLineOptions given = new CommandLineOptions(args);
        try (Slapd slapd = new Slapd(Company.withStaff(100_000), "sizelimit unlimited", false)) {
            Collection<RunResult> results = new Runner(new OptionsBuilder()
                            .parent(given)
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.MILLISECONDS)
                            .forks(given.getForkCount().orElse(2))
                            .jvmArgsPrepend("-D" + LDAP_URL + "=" + slapd.url())
                            .shouldFailOnError(true)
                            .build())
                    .run();
            System.out.println();
            results.forEach(Benchmarks::print);
        }
        HeldMemory.print();
    }

    private static void print(RunResult result) {
        List<IterationResult> iterations = result.getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .toList();
        ListStatistics ratios = new ListStatistics();
        iterations.forEach(one ->
                ratios.addValue(perRun(List.of(one), "second", "Nanos") / perRun(List.of(one), "first", "Nanos")));
        System.out.printf(
                Locale.ROOT,
                "%-10s %-10s | %,.0f us, %,.0f KB | %,.0f us, %,.0f KB | %.2f +- %.2f%n",
                result.getParams().getBenchmark().replaceAll(".*\\.(\\w+)Benchmark\\..*", "$1"),
                result.getParams().getParam("work"),
                perRun(iterations, "first", "Nanos") / 1e3,
                perRun(iterations, "first", "Bytes") / 1e3,
                perRun(iterations, "second", "Nanos") / 1e3,
                perRun(iterations, "second", "Bytes") / 1e3,
                ratios.getMean(),
                ratios.getMeanErrorAt(0.99));
    }

    private static double perRun(List<IterationResult> iterations, String side, String unit) {
        ToDoubleFunction<String> sum = name -> iterations.stream()
                .mapToDouble(one -> one.getSecondaryResults().get(name).getScore())
                .sum();
        return sum.applyAsDouble(side + unit) / sum.applyAsDouble(side + "Runs");
    }
}
