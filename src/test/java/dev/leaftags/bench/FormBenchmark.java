package dev.leaftags.bench;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Forty text fields of a bound bean. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
public class FormBenchmark {
    private Renderer ours;
    private Renderer peer;

    public record Wide(
            String f0,
            String f1,
            String f2,
            String f3,
            String f4,
            String f5,
            String f6,
            String f7,
            String f8,
            String f9,
            String f10,
            String f11,
            String f12,
            String f13,
            String f14,
            String f15,
            String f16,
            String f17,
            String f18,
            String f19,
            String f20,
            String f21,
            String f22,
            String f23,
            String f24,
            String f25,
            String f26,
            String f27,
            String f28,
            String f29,
            String f30,
            String f31,
            String f32,
            String f33,
            String f34,
            String f35,
            String f36,
            String f37,
            String f38,
            String f39) {}

    @Setup
    public void prepare() throws ReflectiveOperationException {
        Object[] values = IntStream.range(0, 40)
                .mapToObj(i -> i % 10 == 0 ? "R&D <" + i + ">" : "Value number " + i)
                .toArray();
        Map<String, Object> model = Renderer.bound(Wide.class.getConstructors()[0].newInstance(values));
        String form = IntStream.range(0, 40)
                .mapToObj(i -> "<input type=\"text\" th:field=\"*{f" + i + "}\">\n")
                .collect(Collectors.joining("", "<form th:object=\"${bean}\">", "</form>"));
        peer = new Renderer(form, model);
        ours = new Renderer(form.replace("th:field", "in:text"), model);
        Renderer.requireSame(
                ours.render(),
                peer.render(),
                page -> page.select("input").stream()
                        .map(input -> input.id() + input.attr("name") + input.val())
                        .toList(),
                40);
    }

    @Benchmark
    public String ours() {
        return ours.render();
    }

    @Benchmark
    public String peer() {
        return peer.render();
    }
}
