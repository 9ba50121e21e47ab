package dev.leaftags.bench;

import dev.leaftags.testing.Company;
import dev.leaftags.testing.Slapd;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Starts OpenLDAP, runs the benchmarks, and prints each pair with its ratio. Takes JMH's own arguments. */
public final class Benchmarks {
    static final String LDAP_URL = "bench.ldap.url";

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        CommandLineOptions given = new CommandLineOptions(args);
        try (Slapd slapd = new Slapd(Company.withStaff(100_000), "sizelimit unlimited", false)) {
            print(new Runner(new OptionsBuilder()
                            .parent(given)
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.MICROSECONDS)
                            .forks(given.getForkCount().orElse(2))
                            .warmupIterations(given.getWarmupIterations().orElse(7))
                            .warmupTime(TimeValue.seconds(2))
                            .measurementIterations(
                                    given.getMeasurementIterations().orElse(5))
                            .measurementTime(TimeValue.seconds(1))
                            .jvmArgsPrepend("-D" + LDAP_URL + "=" + slapd.url())
                            .addProfiler(GCProfiler.class)
                            .shouldFailOnError(true)
                            .build())
                    .run());
        }
    }

    private static void print(Collection<RunResult> results) {
        Map<String, List<RunResult>> pairs = new TreeMap<>();
        for (RunResult result : results) {
            String name = result.getParams().getBenchmark().replaceAll(".*\\.(\\w+)Benchmark\\..*", "$1");
            String parameters = result.getParams().getParamsKeys().stream()
                    .map(result.getParams()::getParam)
                    .collect(Collectors.joining(" "));
            pairs.computeIfAbsent(name + " " + parameters, key -> new ArrayList<>())
                    .add(result);
        }
        System.out.println();
        pairs.forEach((name, pair) -> {
            pair.sort(Comparator.comparing(
                    result -> !result.getParams().getBenchmark().matches(".*\\.(ours|small)")));
            StringBuilder line = new StringBuilder(String.format("%-20s", name));
            for (RunResult side : pair) {
                Result<?> time = side.getPrimaryResult();
                line.append(String.format(
                        " | %s %,.0f +- %,.0f us, %,.0f KB",
                        time.getLabel(), time.getScore(), time.getScoreError(), bytes(side) / 1_000));
            }
            if (pair.size() == 2) {
                double ratio = pair.get(1).getPrimaryResult().getScore()
                        / pair.get(0).getPrimaryResult().getScore();
                line.append(String.format(
                        " | time %.2fx, allocation %.1fx", ratio, bytes(pair.get(1)) / bytes(pair.get(0))));
            }
            System.out.println(line);
        });
    }

    private static double bytes(RunResult result) {
        return result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
    }
}
