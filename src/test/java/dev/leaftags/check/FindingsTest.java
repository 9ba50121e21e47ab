package dev.leaftags.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.input.InputDialect;
import dev.leaftags.jndi.JndiDialect;
import dev.leaftags.testing.Page;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the check finds in one template, and what it passes. */
class FindingsTest {
    record Line(String product, int qty) {}

    record Address(String city) {}

    static class Payment {
        public String getAmount() {
            return "";
        }
    }

    static class Card extends Payment {
        public String getNumber() {
            return "";
        }
    }

    record Order(
            String email,
            Address address,
            List<Line> lines,
            Set<Line> extras,
            Map<String, Address> places,
            Map<String, Object> notes,
            Payment payment,
            Comparable<?> rank) {}

    private static Page page(String body) {
        return Page.page("<form th:object='${order}'><div th:if='${rare}'>" + body + "</div></form>")
                .with("order", new Order(null, null, null, null, null, null, null, null));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
        <input in:feild="email"> => did you mean in:field?
        <input data-in-feild="email"> => did you mean in:field?
        <p in:text="email"></p> => it belongs on <input>
        <input in:default="x"> => it does nothing here
        <input in:text="email" in:prefer="requets"> => use one of bean, request
        <input in:text="email" in:checkbox="email"> => cannot share an element
        <input in:text="email" th:value="x"> => decides the value itself
        <input in:field="email" type="hidden" in:options="${x}"> => has no options
        <input in:field="email" in:row="Mail of ${user}"> => cannot evaluate
        <input in:field="lines[${i].qty"> => is not closed
        <input in:field="emial"> => Order has no property "emial"; did you mean email?
        <input in:text="emial"> => add in:bean
        <label in:label="emial"></label> => did you mean email?
        <p in:errors="address.cty"></p> => Address has no property "cty"
        <input th:field="*{emial}"> => did you mean email?
        <input data-th-field="${order.address.cty}"> => did you mean city?
        <input th:field="*{lines[__${s.index}__].qyt}"> => Line has no property "qyt"
        <p th:errors="*{places['home'].cty}"></p> => did you mean city?
        <p th:object="${order.address}"><input th:field="*{email}"></p> => Address has no property "email"
        <p in:each="line : lines"><input in:field="qyt"></p> => did you mean qty?
        <p in:each="line : lines"><input in:field="${line.qyt}"></p> => did you mean qty?
        <p in:each="place : places"><input in:field="${place.value.cty}"></p> => did you mean city?
            <p in:new-item="lnies"><input in:field="qty"></p> => did you mean lines?
        <p in:each="extras"></p> => a Set, whose items have no stable index
        <input in:field="payment.amonut"> => did you mean amount?
        <input th:field="*{email"> => is no field expression
            <input th:field="email"> => is no field expression
            <p th:errors="'email'"></p> => is no field expression
            <input th:field="*{lines[__${i}__].qty"> => is no field expression
            <input th:field="*{address..city}"> => "address..city" is no path
            <input in:field="a..b"> => "a..b" is no path
            <p in:each="line : lines[0"></p> => is no path
            <p th:with="u=@{/x(a=1,order=2)}"><input in:field="${order.emial}"></p> => did you mean email?
            <p th:with="order=${other}"><input th:field="${order.emial}"></p> => did you mean email?
            <p th:each="order : ${others}"><input th:field="${order.emial}"></p> => did you mean email?
            <p th:with="a=${order.address}"><input in:field="${a.cty}"></p> => did you mean city?
            <p th:with="name='emial'"><input th:field="*{__${name}__}"></p> => th:with on <p>: Order has no property "emial"
            <p th:if="${#fields.hasErrors('emial')}"></p> => did you mean email?
            <p th:each="e : ${#fields.errors('${order.emial}')}"></p> => did you mean email?
            <p>[[${#fields.detailedErrors('address.cty')}]]</p> => did you mean city?
            <p th:classappend="${#controls.invalid('emial')} ? 'bad'"></p> => did you mean email?
            <input in:text="email" th:replace="~{::b}"><b></b> => th:replace discards this element
            <p in:theme="bootstrp"></p> => there is no theme "bootstrp"
        <p in:theme="bootstrap"><input in:field="email" in:row in:look="flaoting"></p> => did you mean floating?
        <input in:field="email" in:row in:look="floating"> => there is no look "floating"
        <p jndi:search="p"></p> => it needs jndi:filter
        <p jndi:search="p" jndi:filter="(&(cn=a)"></p> => expected
        <p jndi:search="p q" jndi:filter="cn=a"></p> => it needs a variable's name
        <p jndi:search="p" jndi:filter="cn=a" jndi:sort="sn cn"></p> => is no list of attributes
        <p jndi:search="p" jndi:filter="cn=a" jndi:page-size="{size:ten}"></p> => is no default
        <p jndi:search="p" jndi:filter="cn=a" jndi:search-scope="one"></p> => use one of subtree
        <p jndi:lookup="p" jndi:name="ldap://x/o=y"></p> => a name cannot be a URL
        <p layout:decorate="~{main}"><b layout:fragment="a"><input in:feild="x"></b></p> => did you mean in:field?
        <p jndi:follow="manager"></p> => it needs a variable and an attribute
        <p jndi:follow="m : manager" jndi:depth="0"></p> => use a whole number of 1 or more
        <input name="query"><p jndi:search="p" jndi:filter="(cn=*{qeury}*)"></p> => did you mean {query}
        <p th:remove="all"><b th:fragment="used"><input in:feild="x"></b></p> => did you mean in:field?
        <p th:replace="~{layout :: main(~{::input})}"><input in:feild="x"></p> => did you mean in:field?
        """)
    void aMistakeInABranchThatIsNotRenderedIsFound(String body, String message) {
        assertThat(page(body).findings())
                .singleElement()
                .asString()
                .startsWith("page:1:")
                .contains(message)
                .doesNotContain("(template:");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<input in:field='__${name}__'><input th:field='*{__${name}__}'><input in:text='${name}'>",
                "<input in:field='notes[any].thing'><input in:field='rank.thing'><input in:field='payment.number'>",
                "<input in:text='q' in:bean=''><label in:label='q'></label><input id='mail'><label in:label='mail'></label>",
                "<p th:errors='*{*}'></p><p th:errors='*{global}'></p><p in:errors='all'></p><p in:errors='addr*'></p><p th:errors='${order}'></p>",
                "<p th:each='order : ${others}'><input in:text='x' in:bean='${order}'></p>",
                "<p th:with='a=1, order=${other}'><input in:field='${order.x}'></p><p th:with='other=${order}'><input th:field='${other.x}'></p>",
                "<p th:fragment='part(order)'><input in:field='${order.x}'></p>",
                "<p in:form='other'><input in:field='x'></p><p th:object='${other.of(1)}'><input th:field='*{x}'></p>",
                "<p th:remove='all'><input in:feild='x'></p><p th:text='a'><input in:feild='x'></p><p th:replace='~{other :: part}'><input in:feild='x'></p>",
                "<ul th:remove='all-but-first'><li><input in:field='email'><li><input in:field='mock'></ul>",
                "<p th:remove=\"'ALL'\"><input in:feild='x'></p><p th:replace='${c} ? ~{a} : ~{}'><input in:feild='x'></p><input th:field='*{class.name}'>",
                "<p th:replace='~{box :: wrap(~{::input})}'><input th:field='*{city}'></p>",
                "<p layout:decorate='~{main}'><input in:feild='x'><b layout:fragment='a'><input th:field='*{x}'></b></p>",
                "<p th:if=\"${#fields.hasErrors('*') or #fields.hasErrors('global') or #fields.hasErrors(name)}\" th:errors='all'></p>",
                "<input in:text='q' in:bean=''><p th:if=\"${#controls.invalid('q')}\"></p><div th:field='word'></div><input th:field='__${path}__'>",
                "<p data-in-stock='3'></p></i><input in:field='email'>",
                "<p in:theme='bootstrap'></p><input in:field='email' in:row in:look='floating'>",
                "<input name='users'><a th:href='@{/(user=1)}'></a><p jndi:search='p' jndi:filter='(&(uid={user})(cn={s})(mail={email}))'></p><input name='q'><input name='emails'>"
            })
    void whatCannotBeKnownOrIsNeverReadIsPassed(String body) {
        assertThat(page(body).findings()).isEmpty();
    }

    @Test
    void aCommentGivesTheClassAndDoesNotMoveThePlace() {
        assertThat(Page.page("""
            <!--/*
              @thymesVar id="line" type="dev.leaftags.check.FindingsTest.Line"
              @thymesVar id="gone" type="no.such.Type"
            */-->
            <form th:object="${line}"><!--/* note */--> <input th:field="*{qyt}"><input th:field="${gone.x}"></form>""").findings())
                .containsExactly("page:5:52: th:field on <input>: Line has no property \"qyt\"; did you mean qty?");
    }

    @Test
    void prefixesAndXmlAreTheEngines() {
        assertThat(Page.page("<a><input f:feild='x' in:feild='y'/>\n<b ldap:serach='p'/></a>")
                        .xml()
                        .dialect(new InputDialect("f"))
                        .dialect(new JndiDialect().withPrefix("ldap"))
                        .findings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("page:1:11", "f:field?"),
                        second -> assertThat(second).contains("page:2:4", "ldap:search?"));
    }
}
