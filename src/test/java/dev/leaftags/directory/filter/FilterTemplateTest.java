package dev.leaftags.directory.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.unboundid.ldap.sdk.DN;
import com.unboundid.ldap.sdk.Filter;
import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.RDN;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.quote.DirectoryQuoting;
import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleText;
import dev.leaftags.testing.AwkwardText;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.naming.CompositeName;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterTemplateTest {

    private static Optional<String> fill(String template, Map<String, List<?>> fields) {
        return FilterTemplate.parse(template).fill(new FilterTemplate.Filling() {
            @Override
            public List<?> values(Hole hole) {
                return fields.getOrDefault(((Hole.Field) hole).name(), List.of());
            }

            @Override
            public String clause(Hole hole) {
                return hole.equals(new Hole.Expression("${given}")) ? "c=d" : null;
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            cn={a}                          ; (cn=x)
            &(cn={a}) (sn=y)                ; (&(cn=x)(sn=y))
            (cn=*{none}*)                   ; (cn=*)
            (cn=a*{none}*b)                 ; (cn=a*b)
            (cn={none}*)                    ; (cn=*)
            (cn=*{two}*)                    ; (|(cn=*p*)(cn=*q*))
            (mail={two}@{a})                ; (|(mail=p@x)(mail=q@x))
            (cn={posing}{a})                ; (cn={a}x)
            (cn={special})                  ; (cn=\\2a\\28\\29\\5c\\00)
            (id={bytes})                    ; (id=\\00\\ff)
            (db={1}mdb\\7ba})               ; (db={1}mdb\\7ba})
            (m:1.2.840.113556.1.4.1941:={a}); (m:1.2.840.113556.1.4.1941:=x)
            (&(a=b)(cn={none})?)            ; (a=b)
            (&(a=b)(|(c=*{none}*)(d={none}))?) ; (a=b)
            (&(a=b)(|(c={a})(d={none}))?)   ; (&(a=b)(c=x))
            (&(a=b)(!(c={a}))?)             ; (&(a=b)(!(c=x)))
            (&(a=b)${absent}?)              ; (a=b)
            (&(a=b)${given}?)               ; (&(a=b)(c=d))
            (|(cn=*{words}*)(sn={words}))+  ; (&(|(cn=*doe*)(sn=doe))(|(cn=*j\\2a*)(sn=j\\2a)))
            (cn=*{none}*)+                  ; (cn=*)
            (&(a=b)(cn=*{comma}*)+?)        ; (a=b)
            (!(cn={comma})+)                ; nothing
            (pwdLastSet>={time})            ; (pwdLastSet>=133197449897147110)
            (whenCreated>={time})           ; (whenCreated>=20230201170949.714Z)
            (&(isDeleted={on})(cn={on}))    ; (&(isDeleted=TRUE)(cn=on))
            (a={ticked})                    ; (a=TRUE)
            (objectSid={sid})               ; (objectSid=\\01\\01\\00\\00\\00\\00\\00\\05\\ff\\ff\\ff\\ff)
            (cn={sid})                      ; (cn=S-1-5-4294967295)
            (cn={none})?                    ; (objectClass=*)
            (cn={none})                     ; nothing
            (!(cn={none}))                  ; nothing
            (!(!(cn={none})))               ; nothing
            (!(|(a=b)(cn={none})))          ; nothing
            (!(&(a=b)(cn={none})))          ; (!(a=b))
            (!${absent})                    ; nothing
            """)
    void holesAreFilled(String template, String expected) {
        Map<String, List<?>> fields = Map.of(
                "a",
                List.of("x"),
                "two",
                List.of("p", "", "q", "p"),
                "posing",
                List.of("{a}"),
                "special",
                List.of("*()\\\0"),
                "bytes",
                List.of(new byte[] {0, -1}));
        fields = new HashMap<>(fields);
        fields.putAll(Map.of(
                "words",
                List.of(" doe,\u00a0j* doe"),
                "comma",
                List.of(" , "),
                "time",
                List.of(Instant.parse("2023-02-01T17:09:49.714711Z")),
                "on",
                List.of("on"),
                "ticked",
                List.of(new FilterValues.Shown(true, "true")),
                "sid",
                List.of("S-1-5-4294967295")));
        assertThat(fill(template, fields).orElse("nothing")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ''            ; an attribute's name
            (a=b)(c=d)    ; join several clauses
            (a=(b))       ; \\28
            ({a}=b)       ; written out
            (a b=c)       ; no attribute and operator
            (a>=*{a})     ; \\2a
            (a=\\{a})     ; two hex digits
            (a={a}{b})+   ; one hole for its words
            (a=b)?        ; remove its ?
            (&)           ; expected (
            {a}           ; a field cannot be a clause
            """)
    void aMalformedFilterNamesItsCure(String template, String cure) {
        assertThatThrownBy(() -> FilterTemplate.parse(template))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cure);
    }

    @Test
    void nestingHasALimit() {
        assertThat(fill("(!".repeat(31) + "(a=b)" + ")".repeat(31), Map.of())).isPresent();
        assertThatThrownBy(() -> FilterTemplate.parse("(!".repeat(100_000)))
                .hasMessageContaining("levels of filter nesting");
    }

    @Provide
    Arbitrary<String> values() {
        return Arbitraries.oneOf(AwkwardText.any(), AwkwardText.any().map(text -> text + '\0'))
                .filter(text -> !text.isEmpty());
    }

    @net.jqwik.api.Property(seed = "20261220", tries = 2_000)
    void noValueChangesAFiltersStructure(@ForAll("values") String a, @ForAll("values") String b) throws LDAPException {
        Filter parsed =
                Filter.create(fill("(&(cn=*{a}*)(!(sn={b}))(n>={a})?)", Map.of("a", List.of(a), "b", List.of(b)))
                        .orElseThrow());
        Filter built =
                Filter.and(Filter.subAny("cn", a), Filter.not(Filter.equals("sn", b)), Filter.greaterOrEqual("n", a));
        assertThat(parsed.encode().encode()).isEqualTo(built.encode().encode());
    }

    @net.jqwik.api.Property(seed = "20261220", tries = 2_000)
    void noValueChangesANamesStructure(@ForAll("values") String value) throws Exception {
        HoleText text = DirectoryName.parse("cn={a},ou=people");
        DirectoryName name = new DirectoryName(text, Map.of(text.holes().get(0), value), null);
        RDN[] rdns = new DN(name.toLdap().toString()).getRDNs();
        assertThat(rdns).hasSize(2);
        assertThat(rdns[0].getAttributeValues()).containsExactly(value);
        assertThat(Collections.list(new CompositeName("top/" + DirectoryQuoting.nameComponent(value)).getAll()))
                .containsExactly("top", value);
    }
}
