package dev.leaftags.input.oracle;

import static dev.leaftags.testing.Page.page;

import dev.leaftags.input.InputDialect;
import dev.leaftags.testing.Editing;
import dev.leaftags.testing.Holder;
import dev.leaftags.testing.ReusedEngine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;

/**
 * A random form for one property of a bean.
 *
 * @param chosen the texts of the items that the property holds
 */
record GeneratedForm(
        PropertyCase type, List<String> chosen, Kind kind, String path, Spelling spelling, Locale locale, String zone) {
    private static final List<PropertyCase> TYPES = PropertyCase.all();
    static final ReusedEngine ENGINE = new ReusedEngine(new InputDialect());

    enum Kind {
        TEXT,
        TYPED,
        HIDDEN,
        TEXTAREA,
        SELECT,
        RADIOS,
        CHECKBOXES,
        CHECKBOX,
        GENERATED_SELECT,
        GENERATED_BOXES
    }

    enum Spelling {
        SELECTION("*{%s}"),
        VARIABLE("${bean.%s}"),
        CONVERTED("*{{%s}}"),
        COMPUTED("*{__${path}__}"),
        WHOLLY_COMPUTED("__${expression}__"),
        NESTED_OBJECT("*{value}");

        private final String format;

        Spelling(String format) {
            this.format = format;
        }
    }

    public record Nest(Holder<?> inner, List<Holder<?>> rows, Map<String, Holder<?>> named) {}

    static GeneratedForm of(long seed) {
        Random random = new Random(seed);
        PropertyCase type = pick(random, TYPES);
        List<Kind> kinds = new ArrayList<>(List.of(
                Kind.SELECT,
                Kind.GENERATED_SELECT,
                Kind.GENERATED_BOXES,
                type.several() == null ? Kind.RADIOS : Kind.CHECKBOXES));
        if (type.inputType() != null) {
            kinds.addAll(List.of(Kind.TEXT, Kind.TYPED, Kind.HIDDEN, Kind.TEXTAREA));
        }
        if (type.name().equals("truth")) {
            kinds.addAll(List.of(Kind.CHECKBOX, Kind.CHECKBOX));
        }
        Kind kind = pick(random, kinds);
        boolean none = random.nextInt(4) == 0;
        List<String> chosen = type.several() != null
                ? type.texts().stream().filter(text -> random.nextBoolean()).toList()
                : none ? List.of() : List.of(pick(random, type.texts()));
        return new GeneratedForm(
                type,
                chosen,
                kind,
                pick(random, List.of("value", "inner.value", "rows[1].value", "named[a].value")),
                pick(random, List.of(Spelling.values())),
                Locale.forLanguageTag(pick(random, List.of("en-US", "de-DE", "fr-FR", "ja-JP", "sv-SE"))),
                pick(
                        random,
                        List.of("UTC", "America/New_York", "Asia/Tokyo", "Pacific/Kiritimati", "Europe/Amsterdam")));
    }

    private static <T> T pick(Random random, List<T> among) {
        return among.get(random.nextInt(among.size()));
    }

    /** Returns the holder of the stored value. */
    Holder<?> stored() {
        return holding(chosen);
    }

    /** Returns the holder of what an untouched form gives. Spring binds an empty text as an empty string, and an unticked box as false. */
    @SuppressWarnings("unchecked")
    Holder<?> expected() {
        Object empty =
                kind == Kind.CHECKBOX ? Boolean.FALSE : type.name().equals("text") && !sendsNothing() ? "" : null;
        return chosen.isEmpty() && type.several() == null ? ((Holder<Object>) stored()).with(empty) : stored();
    }

    /** Radio buttons of which none is chosen send nothing, so the bean keeps what it has. */
    boolean sendsNothing() {
        return chosen.isEmpty() && type.several() == null && kind == Kind.GENERATED_BOXES;
    }

    /** Returns the holder of another value, which a post must overwrite. */
    Holder<?> decoy() {
        return holding(type.texts().stream()
                .filter(text -> !chosen.contains(text))
                .limit(1)
                .toList());
    }

    @SuppressWarnings("unchecked")
    private Holder<?> holding(List<String> texts) {
        List<?> items = texts.stream().map(type.options()::get).toList();
        Object value = type.several() != null ? type.several().apply(items) : items.isEmpty() ? null : items.get(0);
        return ((Holder<Object>) type.holder().get()).with(value);
    }

    Object beanAround(Holder<?> holder) {
        return path.equals("value")
                ? holder
                : new Nest(
                        holder, new ArrayList<>(List.of(new Holder<>(), holder)), new HashMap<>(Map.of("a", holder)));
    }

    /** Returns the page with {@code th:field}, {@code in:field}, or with "named" the control of that kind. */
    Editing<Object> page(String dialect) {
        Editing<Object> page = new Editing<>() {};
        page.engine = ENGINE;
        PropertyCase.configure(page);
        page.locale = locale;
        page.model.putAll(Map.of(
                "path",
                path,
                "expression",
                "*{" + path + "}",
                "options",
                type.texts(),
                "inputType",
                type.inputType() == null ? "" : type.inputType()));
        if (dialect.equals("fragment") && path.contains("[")) {
            page.templates.put(
                    "item", "<div th:fragment='item(it)'>" + control("in:field='${it.value}'", true) + "</div>");
            return page.form(
                    path.startsWith("rows")
                            ? "<p in:each='row : rows' th:replace='${rowStat.last} ? ~{item :: item(${row})} : ~{}'></p>"
                            : "<p in:each='entry : named' th:replace='~{item :: item(${entry.value})}'></p>");
        }
        if (dialect.equals("fragment")) {
            return page("in");
        }
        if (dialect.equals("named")) {
            return page.form(control("in:" + action() + "=\"" + path + '"', false));
        }
        String field = "=\"" + spelling.format.formatted(path) + '"';
        String controls = control(dialect + ":field" + field + " th:errorclass='bad'", dialect.equals("in")) + "<p "
                + dialect + ":errors" + field + "></p>";
        String owner = ("bean." + path).replace(".value", "").replace("[a]", "['a']");
        return page.form((spelling == Spelling.NESTED_OBJECT
                        ? "<div th:object=\"${" + owner + "}\">" + controls + "</div>"
                        : controls)
                + "<b " + dialect + ":errors='all'></b><i " + dialect + ":errors='${bean}'></i><u " + dialect
                + ":errors='${bean.*}'></u>");
    }

    private String action() {
        return switch (kind) {
            case TYPED -> "text";
            case RADIOS -> "radio";
            case CHECKBOXES -> "checkbox";
            case GENERATED_SELECT -> "select";
            case GENERATED_BOXES -> type.several() == null ? "radio" : "checkbox";
            default -> kind.name().toLowerCase(Locale.ROOT);
        };
    }

    private String control(String bound, boolean addsEmptyOption) {
        String each = " th:each='option : ${options}' th:value='${option}'";
        boolean empty = type.several() == null;
        boolean peer = bound.startsWith("th:");
        String options = peer ? each : " in:options='${options}'";
        String select = "<select " + bound + (empty ? "" : " multiple");
        return switch (kind) {
            case TEXT -> "<input " + bound + ">";
            case TYPED -> "<input th:type='${inputType}' " + bound + ">";
            case HIDDEN -> "<input type='hidden' " + bound + ">";
            case TEXTAREA -> "<textarea " + bound + "></textarea>";
            case SELECT ->
                select + "><option" + each + "></option>" + (empty ? "<option value=''></option>" : "") + "</select>";
            case GENERATED_SELECT ->
                select + (peer ? ">" : options + ">")
                        + (empty && chosen.isEmpty() && !addsEmptyOption ? "<option value=''></option>" : "")
                        + (peer ? "<option" + each + "></option>" : "") + "</select>";
            case GENERATED_BOXES -> "<input type='" + (empty ? "radio" : "checkbox") + "' " + bound + options + ">";
            case RADIOS ->
                "<input type='radio' " + bound + each + ">"
                        + (empty ? "<input type='radio' value='' " + bound + ">" : "");
            case CHECKBOXES -> "<input type='checkbox' " + bound + each + ">";
            case CHECKBOX -> "<input type='checkbox' " + bound + ">";
        };
    }

    /** Runs a check with the JVM in this form's zone. */
    void inZone(Runnable check) {
        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try {
            check.run();
        } finally {
            TimeZone.setDefault(before);
        }
    }
}
