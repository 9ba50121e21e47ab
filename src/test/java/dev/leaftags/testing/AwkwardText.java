package dev.leaftags.testing;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Tuple;

/** Random text that is rich in whatever means something to HTML, Thymeleaf or LDAP. */
public final class AwkwardText {

    private AwkwardText() {}

    /** Has no NUL and no lone surrogate, which no page can carry. */
    public static Arbitrary<String> any() {
        Arbitrary<String> tokens = Arbitraries.of(
                "<",
                ">",
                "&",
                "\"",
                "'",
                "&lt;",
                "&amp",
                "&#13;",
                "[[${1+1}]]",
                "[(${1})]",
                "${x}",
                "*{x}",
                "{q}",
                "__${1}__",
                "</textarea>",
                "<!--",
                "\n",
                "\r",
                "\r\n",
                "\t",
                " ",
                "É",
                "日本",
                "😀",
                "\u0085",
                "\u0096",
                "\u00a0",
                "*",
                "(",
                ")",
                "\\",
                "\\2a",
                "/",
                ",",
                "+",
                "=",
                "#",
                ";",
                "?",
                "|",
                "!",
                "a",
                "B");
        Arbitrary<String> characters =
                Arbitraries.strings().withCharRange('\u0001', '\ud7ff').ofMaxLength(3);
        return Arbitraries.frequencyOf(Tuple.of(5, tokens), Tuple.of(1, characters))
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    public static Arbitrary<String> oneLine() {
        return any().map(text -> text.replaceAll("[\r\n]", ""));
    }
}
