package dev.leaftags.testing;

import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** What a browser sends for a form, by the rules of the HTML standard. */
public final class Submitted {

    private Submitted() {}

    public static MultiValueMap<String, String> of(Element form) {
        MultiValueMap<String, String> data = new LinkedMultiValueMap<>();
        for (Element control : form.select("input[name], textarea[name], select[name]")) {
            if (!control.hasAttr("disabled") && control.closest("fieldset[disabled]") == null) {
                values(control)
                        .forEach(value -> data.add(control.attr("name"), value.replaceAll("\r\n|\r|\n", "\r\n")));
            }
        }
        return data;
    }

    private static List<String> values(Element control) {
        if (control.is("textarea")) {
            return List.of(textOf(control));
        }
        if (control.is("select")) {
            Elements chosen = control.select("option[selected]");
            Element one = chosen.isEmpty() ? control.selectFirst("option:not([disabled])") : chosen.last();
            return (control.hasAttr("multiple") ? chosen.stream() : Stream.ofNullable(one))
                    .filter(option -> !option.hasAttr("disabled"))
                    .map(option -> option.hasAttr("value") ? option.attr("value") : option.text())
                    .toList();
        }
        if (control.is("[type=radio]")
                && control
                        != control.root()
                                .getElementsByAttributeValue("name", control.attr("name"))
                                .select("[checked]")
                                .last()) {
            return List.of();
        }
        boolean box = control.is("[type=checkbox], [type=radio]");
        return box && !control.hasAttr("checked") ? List.of() : List.of(control.attr("value"));
    }

    /** Returns a textarea's value. */
    public static String textOf(Element textarea) {
        return textarea.wholeText();
    }
}
