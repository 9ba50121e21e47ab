package dev.leaftags.input.theme;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Describes markup by its elements, classes, order and ARIA. An id counts only by the element that it names. */
final class Shape {
    private Shape() {}

    static String of(Document page) {
        page.select("input[type=hidden]").remove();
        List<Element> all = page.body().getAllElements();
        return all.stream()
                .skip(1)
                .map(element -> " ".repeat(element.parents().size())
                        + element.tagName()
                        + new TreeSet<>(element.classNames())
                        + element.attributes().asList().stream()
                                .map(attribute -> describe(attribute.getKey(), attribute.getValue(), page, all))
                                .filter(text -> !text.isEmpty())
                                .sorted()
                                .toList())
                .collect(Collectors.joining("\n"));
    }

    private static String describe(String name, String value, Document page, List<Element> all) {
        if (name.equals("for") || name.equals("aria-describedby")) {
            return name
                    + Stream.of(value.split(" "))
                            .map(id -> all.indexOf(page.getElementById(id)))
                            .toList();
        }
        return name.startsWith("aria-") || name.equals("role") || name.equals("data-module") ? name + "=" + value : "";
    }
}
