package dev.leaftags.bench;

import dev.leaftags.input.InputDialect;
import dev.leaftags.testing.NamedTemplates;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Map;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templatemode.TemplateMode;

/** Measures the live memory at the end of a form around a table of 20,000 rows, beyond that of the table alone. */
public final class HeldMemory {
    private static final String TABLE = """
            <table><tr th:each="i : ${items}"><td th:text="${i.code}"></td><td th:text="${i.name}"></td>
            <td><input type="checkbox" name="chosen" th:value="${i.code}"></td></tr></table>[[${probe.measure()}]]""";

    private long liveBytes;

    /** Counts the characters of a page, and keeps none. */
    private static final class Counter extends Writer {
        long characters;

        @Override
        public void write(char[] text, int offset, int length) {
            characters += length;
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    /** The template calls this after its last row. */
    public void measure() {
        System.gc();
        liveBytes = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    static void print() {
        print("plain", "<form method='post'><b th:replace='~{parts :: button}'></b>%s</form>", TABLE);
        print("held", "<form in:form method='post'><input in:text='q'>%s</form>", TABLE);
        print(
                "controls",
                "<form in:form method='post'>%s</form>",
                TABLE.replace("name=\"chosen\"", "in:checkbox=\"chosen\""));
    }

    private static void print(String work, String form, String table) {
        HeldMemory alone = new HeldMemory();
        alone.render(TABLE);
        HeldMemory inForm = new HeldMemory();
        long characters = inForm.render(form.formatted(table));
        System.out.printf(
                Locale.ROOT,
                "%-10s %-10s | %,d characters | %.2f bytes each%n",
                "Memory",
                work,
                characters,
                (inForm.liveBytes - alone.liveBytes) / (double) characters);
    }

    private long render(String page) {
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(new NamedTemplates(
                Map.of("page", page, "parts", "<button th:fragment='button'></button>"), TemplateMode.HTML));
        engine.addDialect(new InputDialect());
        Counter out = new Counter();
        engine.process(
                "page", new Context(Locale.ROOT, Map.of("items", SelectBenchmark.items(20_000), "probe", this)), out);
        return out.characters;
    }
}
