package dev.leaftags.input.element;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.fuzz.Parsers;
import dev.leaftags.quote.HoleText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** What we read as attributes, jsoup must read as the same, and we must read all of the well-formed ones. */
public final class AttributeTextOracle {
    private AttributeTextOracle() {}

    public static void check(String text) {
        List<AttributeText.Pair> pairs = Parsers.unlessRefused(
                        () -> AttributeText.parse(HoleText.parse(text, HoleText.Syntax.MARKUP)))
                .orElse(List.of());
        // Ours has holes and no tag around it, and leaves references and the check of names to its caller.
        if (text.matches("[ -~&&[^{&<>/]]*")
                && pairs.stream().allMatch(pair -> pair.name().matches("[a-z]+"))) {
            Element peer = Jsoup.parse("<p " + text + ">").selectFirst("p");
            Map<String, String> firsts = new HashMap<>();
            pairs.forEach(pair -> firsts.putIfAbsent(
                    pair.name(),
                    pair.value() == null ? "" : pair.value().literals().get(0)));
            if (text.matches("( *[a-z]+(=('[^']*'|\"[^\"]*\"|[a-z0-9]+))? )*")) {
                assertThat(firsts).as(text).hasSize(peer.attributesSize());
            }
            firsts.forEach((name, value) -> assertThat(peer.attr(name)).as(text).isEqualTo(value));
        }
    }
}
