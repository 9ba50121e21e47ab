package dev.leaftags.directory.filter;

import static org.assertj.core.api.Assertions.assertThat;

import com.unboundid.ldap.sdk.LDAPException;
import dev.leaftags.fuzz.Parsers;
import dev.leaftags.quote.Hole;
import java.util.List;
import java.util.Optional;

/** Whatever we accept and fill, UnboundID must read as a filter, and a plain filter must mean the same to both. */
public final class FilterOracle {
    private FilterOracle() {}

    public static void check(String text, String value) throws LDAPException {
        Optional<String> filled = Parsers.unlessRefused(() -> FilterTemplate.parse(text))
                .flatMap(template -> template.fill(new FilterTemplate.Filling() {
                    @Override
                    public List<?> values(Hole hole) {
                        return List.of(value);
                    }

                    @Override
                    public String clause(Hole hole) {
                        return value.isEmpty() ? null : "(a=b)";
                    }
                }));
        String clause = "\\([a-z]+[<>~]?=[a-z0-9]+\\)";
        if (text.matches(clause + "|\\([&|](" + clause + "){2,9}\\)|\\(!" + clause + "\\)")) {
            assertThat(filled).as(text).isPresent();
            assertThat(com.unboundid.ldap.sdk.Filter.create(filled.get()))
                    .isEqualTo(com.unboundid.ldap.sdk.Filter.create(text));
        }
        if (filled.isPresent()) {
            com.unboundid.ldap.sdk.Filter.create(filled.get());
        }
    }
}
