package dev.leaftags.template;

import dev.leaftags.quote.Markup;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;

/** One dialect's attributes on one element, with the ways to read their values. */
public final class Directives<A extends Enum<A> & Declared> {
    private final Vocabulary<A> vocabulary;
    private final ITemplateContext context;
    private final WrittenTag<A> written;
    private final EnumMap<A, OwnAttributes.Value> values;

    Directives(Vocabulary<A> vocabulary, ITemplateContext context, WrittenTag<A> written) {
        this.vocabulary = vocabulary;
        this.context = context;
        this.written = written;
        this.values = written.own.values;
    }

    public Vocabulary<A> vocabulary() {
        return vocabulary;
    }

    public ITemplateContext context() {
        return context;
    }

    public IProcessableElementTag tag() {
        return written.tag;
    }

    public Markup markup() {
        return Tags.markup(context);
    }

    /** Returns the dialect's attributes that stand on the element. */
    public List<A> present() {
        return written.own.present;
    }

    /** Returns the element's attributes that are not the dialect's. */
    public List<IAttribute> others() {
        return written.others;
    }

    /**
     * Returns what a reader makes of the element, and remembers it for later renders.
     *
     * @param reader a constant, which evaluates nothing and gives something thread-safe
     */
    public <T> T cachedPerTag(Function<Directives<A>, T> reader) {
        return written.readings.of(reader, this);
    }

    /** Does the same for a reader of the dialect's own attributes alone, whose result outlasts a change of the others. */
    public <T> T cachedPerSpelling(Function<Directives<A>, T> reader) {
        return written.own.readings.of(reader, this);
    }

    public boolean has(A attribute) {
        return values.containsKey(attribute);
    }

    /** Returns the value as the author wrote it, unescaped; empty if there is none. */
    public String source(A attribute) {
        OwnAttributes.Value value = values.get(attribute);
        return value == null ? "" : value.source();
    }

    /** Returns whether the value is an expression. */
    public boolean isComputed(A attribute) {
        OwnAttributes.Value value = values.get(attribute);
        return value != null && value.computed();
    }

    /** Returns the literal text or the expression's result; null if the attribute is absent. */
    public @Nullable Object value(A attribute) {
        return value(attribute, Expressions.Mode.NORMAL);
    }

    public @Nullable Object value(A attribute, Expressions.Mode mode) {
        if (!has(attribute)) {
            return null;
        }
        String source = source(attribute);
        return isComputed(attribute) ? evaluate(attribute, source, mode) : source;
    }

    /** Evaluates an expression that stands in the attribute's value. */
    public @Nullable Object evaluate(A attribute, String expression, Expressions.Mode mode) {
        try {
            return Expressions.evaluate(context, expression, mode);
        } catch (TemplateProcessingException e) {
            throw failure(attribute, "cannot evaluate " + expression + ": " + e.getMessage(), e);
        }
    }

    /** Returns the value as text; null if it is absent or null. */
    public @Nullable String text(A attribute) {
        Object value = value(attribute);
        return value == null ? null : value.toString();
    }

    /** Returns the declared keyword that the value spells in any letter case, or the fallback if there is no value. */
    public String keyword(A attribute, String fallback) {
        String text = text(attribute);
        if (text == null) {
            return fallback;
        }
        List<String> keywords = attribute.declaration().keywords();
        String keyword = text.strip().toLowerCase(Locale.ROOT);
        if (!keywords.contains(keyword)) {
            throw mistake(attribute, '"' + text + "\" is not allowed; use one of " + String.join(", ", keywords));
        }
        return keyword;
    }

    /** Returns a switch's position. Written without a value, it is on. */
    public boolean flag(A attribute, boolean fallback) {
        if (!has(attribute)) {
            return fallback;
        }
        return source(attribute).isEmpty() || Boolean.parseBoolean(keyword(attribute, String.valueOf(fallback)));
    }

    /** Returns a whole number of 0 or more; 0 if there is no value. */
    public int count(A attribute) {
        String text = text(attribute);
        if (text != null && !text.strip().matches("[0-9]{1,9}")) {
            throw mistake(attribute, '"' + text + "\" is not allowed; use a whole number of 0 or more");
        }
        return text == null ? 0 : Integer.parseInt(text.strip());
    }

    /**
     * Reads each value as far as that needs no data: a keyword, or the syntax of an expression.
     *
     * @param withHoles tells the attributes whose value is text with holes, and not one expression
     */
    public void readWritten(Predicate<A> withHoles) {
        for (A attribute : present()) {
            List<String> keywords = attribute.declaration().keywords();
            if (isComputed(attribute)) {
                if (!withHoles.test(attribute)) {
                    parseExpression(attribute);
                }
            } else if (keywords.contains("true")) {
                flag(attribute, false);
            } else if (!keywords.isEmpty()) {
                keyword(attribute, "");
            }
        }
    }

    private void parseExpression(A attribute) {
        String expression = source(attribute);
        try {
            // Thymeleaf evaluates what stands between two pairs of underscores before it parses the rest.
            if (!expression.contains("__")) {
                Expressions.parse(context, expression);
            }
        } catch (TemplateProcessingException e) {
            throw failure(attribute, "cannot evaluate " + expression + ": " + e.getMessage(), e);
        }
    }

    /** Parses the value as written, and turns the parser's {@link IllegalArgumentException} into a mistake. */
    public <T> T parse(A attribute, Function<String, T> parser) {
        try {
            return parser.apply(source(attribute));
        } catch (IllegalArgumentException e) {
            throw failure(attribute, String.valueOf(e.getMessage()), e);
        }
    }

    /** Takes an attribute off the element, so that it does not reach the output. */
    public void remove(A attribute, IElementTagStructureHandler handler) {
        handler.removeAttribute(Objects.requireNonNull(values.get(attribute)).name());
    }

    /** Returns the attribute as it stands on the element. */
    public IAttribute attribute(A attribute) {
        return tag().getAttribute(Objects.requireNonNull(values.get(attribute)).name());
    }

    /** Returns the exception for an author's mistake. The text should end with the cure. */
    public TemplateProcessingException mistake(A attribute, String problem) {
        return Mistakes.at(tag(), attribute(attribute), problem);
    }

    public TemplateProcessingException failure(A attribute, String problem, Throwable cause) {
        return Mistakes.at(tag(), attribute(attribute), problem, cause);
    }

    /** Reports a name that the author evidently got wrong, and that the page can do without. */
    public void slip(A attribute, Supplier<String> problem) {
        vocabulary.slip(tag(), attribute(attribute), problem);
    }

    /** Logs, once for its place, a problem that depends on data and so must not stop a page. */
    public void warn(A attribute, String problem) {
        vocabulary.slips.warn(tag(), "data " + attribute.name(), () -> mistake(attribute, problem));
    }
}
