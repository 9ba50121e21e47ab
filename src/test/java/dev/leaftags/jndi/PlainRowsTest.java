package dev.leaftags.jndi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.unboundid.ldap.listener.interceptor.InMemoryInterceptedSearchEntry;
import com.unboundid.ldap.listener.interceptor.InMemoryOperationInterceptor;
import dev.leaftags.Slips;
import dev.leaftags.input.InputDialect;
import dev.leaftags.template.TagProcessor;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.InMemoryServer;
import dev.leaftags.testing.NamedTemplates;
import dev.leaftags.testing.Page;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.dialect.IPreProcessorDialect;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.inline.IInliner;
import org.thymeleaf.model.IText;
import org.thymeleaf.preprocessor.IPreProcessor;
import org.thymeleaf.preprocessor.PreProcessor;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.text.AbstractTextProcessor;
import org.thymeleaf.processor.text.ITextStructureHandler;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templatemode.TemplateMode;

/** A {@code th:with} on the loop sends its rows the long way, which must end in the same page. */
class PlainRowsTest {
    private static final int ROWS = 202;

    @AutoClose
    private static final InMemoryServer SERVER = new InMemoryServer(Company.withStaff(ROWS - 1) + """

            dn: uid=z,ou=staff,dc=example,dc=com
            objectClass: inetOrgPerson
            uid: z
            cn: <b>"R&D"</b> [[${7*7}]]
            cn: Second
            sn: Zed
            """);

    /** A page, and the pieces in which it was written. */
    private record Written(String page, List<String> pieces) {}

    private static String loop(String element, String more) {
        return element.replace(
                "#", "jndi:search=\"p\" jndi:name=\"ou=staff\" jndi:filter=\"(uid=*)\" jndi:sort=\"uid\"" + more);
    }

    /** Renders twice, since a loop remembers what its first render found. */
    private static Written render(String template, TemplateMode mode, IDialect... others) {
        TemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(new NamedTemplates(
                Map.of(
                        "page",
                        template,
                        "part",
                        "<i jndi:get-attribute='sn'></i>",
                        "rows",
                        "<ul id='own'>\n\t" + loop("<li # jndi:get-attribute='cn'></li>", "") + "</ul>",
                        "space",
                        "\n\n"),
                mode));
        engine.setAdditionalDialects(Set.of(others));
        engine.addDialect(new InputDialect());
        engine.addDialect(new JndiDialect(SERVER.source()).withSlips(Slips.FAIL));
        List<String> pieces = new ArrayList<>();
        StringWriter out = new StringWriter() {
            @Override
            public void write(String piece) {
                pieces.add(piece);
                super.write(piece);
            }
        };
        engine.process("page", new org.thymeleaf.context.Context(), out);
        assertThat(engine.process("page", new org.thymeleaf.context.Context())).isEqualTo(out.toString());
        return new Written(out.toString(), pieces);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<table>\n  <tr class='a' #>\n    <td jndi:get-attribute='cn'>x <b th:text='${no.such}'>y</b></td>\n    <td>&amp; <br><i data-jndi-get-attribute=' MAIL '/></td>\n  </tr>\n</table>",
                "<ul>\n <li # jndi:get-attribute='commonName'>x</li></ul>",
                "<ol><li #><p>a<p><span jndi:get-attribute='dn'></span></b><span jndi:get-attribute='cn'></span></li></ol>",
                "<div th:inline='javascript'><p # jndi:scope='page'>/* a */<b jndi:get-attribute='cn'></b></p></div><u th:text='${p.uid}'></u>"
            })
    void plainRowsAreWrittenManyAtATime(String element) {
        Written quick = render(loop(element, ""), TemplateMode.HTML);
        Written slow = render(loop(element, " th:with='x=1'"), TemplateMode.HTML);

        assertThat(quick.page).isEqualTo(slow.page);
        assertThat(Jsoup.parse(quick.page).text()).contains("<b>\"R&D\"</b> [[${7*7}]]");
        assertThat(quick.pieces)
                .filteredOn(piece -> piece.matches("(?s)<(tr|li|p)\\b.*</\\1>\\s*<\\1\\b.*"))
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<ul>text <li #>a</li></ul>",
                "<ul>[[${'x'}]] <li #>a</li></ul>",
                "<ul>[(${' '})]<li #>a</li></ul>",
                "<ul> <!-- c --><li #>a</li></ul>",
                "<ul> <!--/* c */-->\n<li #>a</li></ul>",
                "<ul> <!--/*/ <li #>a</li> /*/--></ul>",
                "<ul><br th:replace='~{space}'><li #>a</li></ul>",
                "<ul><li>open\n <LI #>a\n</ul>",
                "<div> <span #>a</span></div>",
                "<dl>\n <dd #>a</dd></dl>",
                "<ul th:replace='~{::li}'>\n <li #>a</li></ul>",
                "<ul th:insert='~{::li}'>\n <li #>a</li></ul>",
                "<th:block th:each='i : ${ {1, 2} }'>\n <p #>a</p></th:block>",
                "<div th:remove='tag'>\n <p #>a</p></div>",
                " <p #>a</p>"
            })
    void whatStandsBetweenTheRowsIsThymeleafs(String element) {
        aRowThatNeedsAProcessorStillGetsIt(element);
    }

    @ParameterizedTest
    @CsvSource({"li, '<li>[^<]*</li>'", "ul, '\n\t<li>[^<]*</li>'"})
    void aFragmentKeepsTheWhiteSpaceOfWhereItsRowsStand(String selector, String eachRow) {
        String page = render("<ol th:insert='~{rows :: " + selector + "}'></ol>", TemplateMode.HTML).page;

        assertThat(page.replaceAll(eachRow, "").replaceAll("</?[ou]l[^>]*>", ""))
                .isEmpty();
        assertThat(Jsoup.parse(page).select("li")).hasSize(ROWS);
    }

    @ParameterizedTest
    @ValueSource(ints = {19, 20, 100, 101, 102, 201})
    void noRowIsLostAtTheEndOfAPiece(int size) {
        aRowThatNeedsAProcessorStillGetsIt("<ul>\n<li # jndi:page-size='" + size
                + "' jndi:scope='page' jndi:get-attribute='uid'></li></ul>[[${p.uid}]]");
    }

    @Test
    void aPreProcessorMayChangeTheWhiteSpace() {
        IDialect minifying = new IPreProcessorDialect() {
            @Override
            public String getName() {
                return "Minifying";
            }

            @Override
            public int getDialectPreProcessorPrecedence() {
                return 1;
            }

            @Override
            public Set<IPreProcessor> getPreProcessors() {
                return Set.of(new PreProcessor(TemplateMode.HTML, WithoutText.class, 1));
            }
        };

        assertThat(render(loop("<ul>\n<li # jndi:get-attribute='uid'></li></ul>", ""), TemplateMode.HTML, minifying)
                        .page)
                .contains("</li><li>z</li>")
                .doesNotContain("\n");
    }

    public static class WithoutText extends AbstractTemplateHandler {
        @Override
        public void handleText(IText text) {
            // It goes no further.
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p #>[[${p.uid}]]</p>",
                "<p #><a th:href='${p.uid}' jndi:get-attribute='cn'></a></p>",
                "<p # th:class='${pStat.odd} ? odd'><b jndi:get-attribute='cn'></b></p>",
                "<p # th:insert='~{part}'></p>",
                "<p #><b jndi:get-attribute='mail' jndi:default='none'></b></p>",
                "<p #><b jndi:get-attribute='cn' jndi:multivalue='separator'>, </b></p>",
                "<p #><b jndi:get-attribute=\"${pStat.odd} ? 'cn' : 'sn'\"></b></p>",
                "<p # jndi:follow='m : manager'><b jndi:get-attribute='cn'></b></p>",
                "<p # jndi:follow-results='all : manager'><b jndi:get-attribute='cn'></b></p>",
                "<p #><!-- [[${p.uid}]] --><th:block>a</th:block></p>",
                "<select in:select='s' in:default='s7'><option # jndi:get-attribute='uid'></option></select>",
                "<select in:select='s' in:default='s7'><optgroup #><option jndi:get-attribute='uid'></option></optgroup></select>",
                "<li # jndi:for-each-attribute='a'><b jndi:get-attribute=''></b> </li>",
                "<hr #>"
            })
    void aRowThatNeedsAProcessorStillGetsIt(String element) {
        assertThat(render(loop(element, ""), TemplateMode.HTML).page)
                .isEqualTo(render(loop(element, " th:with='x=1'"), TemplateMode.HTML).page);
    }

    @Test
    void xmlIsTheSameEitherWay() {
        String element = "<people>\n <person #><name jndi:get-attribute='cn'/><empty/></person>\n</people>";

        assertThat(render(loop(element, ""), TemplateMode.XML).page)
                .isEqualTo(render(loop(element, " th:with='x=1'"), TemplateMode.XML).page);
    }

    @Test
    void anotherDialectSeesTheTextOfEveryRow() {
        AtomicInteger count = new AtomicInteger();
        IDialect numbering = new AbstractProcessorDialect("Numbering", null, 1) {
            @Override
            public Set<IProcessor> getProcessors(String prefix) {
                return Set.of(new AbstractTextProcessor(TemplateMode.HTML, 1) {
                    @Override
                    protected void doProcess(ITemplateContext context, IText text, ITextStructureHandler handler) {
                        count.incrementAndGet();
                    }
                });
            }
        };

        render(loop("<p #>a</p>", ""), TemplateMode.HTML, numbering);

        assertThat(count).hasValue(2 * ROWS);
    }

    @Test
    void anotherDialectsInlinerSeesEveryRow() {
        IInliner shouting = (IInliner) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {IInliner.class}, (proxy, method, arguments) -> "LOUD");
        IDialect dialect = new AbstractProcessorDialect("Shouting", null, 1) {
            @Override
            public Set<IProcessor> getProcessors(String prefix) {
                return Set.of(TagProcessor.forElement(
                        TemplateMode.HTML, 1, "div", (context, tag, handler) -> handler.setInliner(shouting)));
            }
        };

        String page = render(loop("<div><p #>quiet</p></div>", ""), TemplateMode.HTML, dialect).page;

        assertThat(Page.texts(Jsoup.parse(page), "p")).hasSize(ROWS).containsOnly("LOUD");
    }

    @Test
    void anAttributeThatWasNotReadIsStillASlip() {
        String template = loop("<p #><b jndi:get-attribute='mail'></b></p>", " jndi:attributes='cn'");

        assertThat(Page.messageOf(catchThrowable(() -> render(template, TemplateMode.HTML))))
                .contains("mail was not read");
    }

    @Test
    void soIsOneThatTheServerSentUnaskedForTheFirstRow() {
        InMemoryOperationInterceptor generous = new InMemoryOperationInterceptor() {
            @Override
            public void processSearchEntry(InMemoryInterceptedSearchEntry found) {
                com.unboundid.ldap.sdk.Entry entry = found.getSearchEntry().duplicate();
                if (entry.hasAttributeValue("uid", "s0")) {
                    entry.addAttribute("mail", "unasked@example.com");
                    found.setSearchEntry(entry);
                }
            }
        };
        try (InMemoryServer server = new InMemoryServer(Company.withStaff(30), generous)) {
            Page page = Page.page(loop("<p #><b jndi:get-attribute='mail'></b></p>", " jndi:attributes='uid'"))
                    .dialect(new JndiDialect(server.source()).withSlips(Slips.FAIL));

            assertThat(page.failure()).contains("mail was not read");
        }
    }
}
