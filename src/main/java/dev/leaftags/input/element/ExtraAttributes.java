package dev.leaftags.input.element;

import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleText;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Expressions;
import dev.leaftags.value.Items;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.DialectConfiguration;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.dialect.IProcessorDialect;

/** {@code in:attributes} and {@code in:attributes-text}. */
public final class ExtraAttributes {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_.:-]*");
    private static final Pattern PARAMETERS = Pattern.compile("(?<![\\w.'])param\\b");
    private static final Set<String> DECIDED_BY_CONTROL = Set.of("name", "value", "type", "checked");

    /** Their mere presence switches them on, so {@code false} must leave them out. */
    private static final Set<String> SWITCHES =
            Set.of("disabled", "multiple", "required", "readonly", "autofocus", "hidden", "inert", "novalidate");

    private ExtraAttributes() {}

    public static void apply(PendingElement element) {
        Directives<In> directives = element.directives();
        if (directives.has(In.ATTRIBUTES_TEXT)) {
            applyText(element);
        }
        if (directives.has(In.ATTRIBUTES)) {
            applyMap(element);
        }
    }

    private static void applyMap(PendingElement element) {
        Directives<In> directives = element.directives();
        Object given = directives.value(In.ATTRIBUTES);
        if (given instanceof Map<?, ?> map) {
            map.forEach((key, value) -> {
                String name = String.valueOf(key);
                if (!isHandler(name) || !isFromRequest(element, name, value)) {
                    set(element, In.ATTRIBUTES, name, value);
                }
            });
        } else if (given != null) {
            throw directives.mistake(
                    In.ATTRIBUTES,
                    "it gives a " + given.getClass().getSimpleName() + "; use an expression that gives a map, or "
                            + directives.vocabulary().spell(In.ATTRIBUTES_TEXT));
        }
    }

    private static boolean isHandler(String name) {
        return name.regionMatches(true, 0, "on", 0, 2);
    }

    /** The application may set a handler, but a request may not: neither in the template nor by way of the model. */
    private static boolean isFromRequest(PendingElement element, String name, @Nullable Object value) {
        String problem = "a request's value cannot set the handler " + name
                + "; write the handler in the template, and pass it data by a data- attribute";
        if (PARAMETERS.matcher(element.directives().source(In.ATTRIBUTES)).find()) {
            throw element.directives().mistake(In.ATTRIBUTES, problem);
        }
        Set<String> texts = Items.of(value).stream().map(String::valueOf).collect(Collectors.toSet());
        boolean sent = element.context() instanceof IWebContext web
                && web.getExchange().getRequest().getParameterMap().values().stream()
                        .flatMap(Stream::of)
                        .anyMatch(texts::contains);
        if (sent) {
            element.directives().warn(In.ATTRIBUTES, problem);
        }
        return sent;
    }

    private static void applyText(PendingElement element) {
        Directives<In> directives = element.directives();
        Function<Hole, String> filling = hole -> Objects.toString(
                directives.evaluate(In.ATTRIBUTES_TEXT, ((Hole.Expression) hole).source(), Expressions.Mode.RESTRICTED),
                "");
        HoleText written = directives.parse(In.ATTRIBUTES_TEXT, text -> HoleText.parse(text, HoleText.Syntax.MARKUP));
        Optional<String> computed = written.onlyHole().map(filling);
        HoleText text =
                computed.map(whole -> new HoleText(List.of(whole), List.of())).orElse(written);
        for (AttributeText.Pair pair : directives.parse(In.ATTRIBUTES_TEXT, unused -> AttributeText.parse(text))) {
            HoleText value = pair.value();
            boolean fromData =
                    computed.isPresent() || (value != null && !value.holes().isEmpty());
            if (fromData && isHandler(pair.name())) {
                throw directives.mistake(
                        In.ATTRIBUTES_TEXT,
                        "computed text cannot set the handler " + pair.name()
                                + "; write the handler in the template, and pass it data by a data- attribute");
            }
            String filled = value == null ? null : value.fill(filling);
            // Written text was unescaped along with the attribute that holds it.
            set(
                    element,
                    In.ATTRIBUTES_TEXT,
                    pair.name(),
                    filled != null && computed.isPresent() ? element.markup().unescape(filled) : filled);
        }
    }

    private static void set(PendingElement element, In origin, String name, @Nullable Object value) {
        String lower = name.toLowerCase(Locale.ROOT);
        Directives<In> directives = element.directives();
        if (!NAME.matcher(name).matches()) {
            throw directives.mistake(origin, '"' + name + "\" is no attribute name; use letters, digits and hyphens");
        }
        if (DECIDED_BY_CONTROL.contains(lower) && element.action() != In.FORM) {
            throw directives.mistake(origin, "it cannot set " + name + ", which the control decides; leave that out");
        }
        if (belongsToADialect(element.context(), lower)) {
            throw directives.mistake(
                    origin, "it cannot set " + name + ", which a dialect would process; write that on the element");
        }
        if (value instanceof Boolean on && SWITCHES.contains(lower)) {
            element.set(name, on ? name : null);
        } else {
            element.set(name, value == null ? name : value.toString());
        }
    }

    private static boolean belongsToADialect(ITemplateContext context, String name) {
        for (DialectConfiguration configured : context.getConfiguration().getDialectConfigurations()) {
            if (configured.getDialect() instanceof IProcessorDialect dialect) {
                String prefix = configured.isPrefixSpecified() ? configured.getPrefix() : dialect.getPrefix();
                String lower = Objects.toString(prefix, "").toLowerCase(Locale.ROOT);
                if (!lower.isEmpty()
                        && (name.startsWith(lower + ":")
                                || name.startsWith("data-" + lower + "-")
                                || name.equals("xmlns:" + lower))) {
                    return true;
                }
            }
        }
        return false;
    }
}
