package dev.leaftags.input.page;

import dev.leaftags.input.element.In;
import dev.leaftags.quote.Markup;
import dev.leaftags.template.Expressions;
import dev.leaftags.template.Tags;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/** An element of a template that has one of our actions, or that inserts a fragment. */
public final class FieldElement {
    private static final Pattern HOLE = Pattern.compile("__.+?__|[$*#]\\{[^{}]*}");

    private final In action;
    private final In kind;
    private final IProcessableElementTag tag;
    private final long position;
    private final @Nullable String id;
    private final @Nullable String idExpression;
    private final @Nullable Branch branch;
    private final String source;
    /** The names that its holes could make; null if it has no holes, or nothing but one. */
    private final @Nullable Pattern shape;

    private final boolean holes;
    private final @Nullable String row;
    private final @Nullable String insertion;

    /** A label's own text, which is known once its body has been read. */
    String text = "";

    /** Takes the field's name as it is written below its bean, and the value of {@code in:row} if there is one. */
    FieldElement(
            ITemplateContext context,
            In action,
            IProcessableElementTag tag,
            @Nullable Branch branch,
            String source,
            @Nullable String row) {
        this(context, action, tag, branch, source, row, null);
    }

    private FieldElement(
            ITemplateContext context,
            In action,
            IProcessableElementTag tag,
            @Nullable Branch branch,
            String source,
            @Nullable String row,
            @Nullable String insertion) {
        this.action = action;
        this.kind = action.kindOn(tag, tag.getAttributeValue("type"));
        this.tag = tag;
        this.position = Outline.position(tag);
        Markup markup = Tags.markup(context);
        this.id = tag.getAttributeValue("id") == null ? null : markup.unescape(tag.getAttributeValue("id"));
        IAttribute computed = Tags.standard(context, tag, "id");
        // Looking ahead must not use up a number.
        this.idExpression = computed == null
                ? null
                : markup.unescape(Objects.toString(computed.getValue(), "")).replace("#ids.seq(", "#ids.next(");
        this.branch = branch;
        this.source = source;
        this.holes = HOLE.matcher(source).find();
        this.shape = !holes || HOLE.matcher(source).matches()
                ? null
                : Pattern.compile(Stream.of(HOLE.split(source, -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining("[^\\[\\]]*", "(?:.*\\.)?", "")));
        this.row = row;
        this.insertion = insertion;
    }

    static FieldElement inserting(ITemplateContext context, IProcessableElementTag tag, String fragment) {
        return new FieldElement(context, In.FORM, tag, null, "", null, fragment);
    }

    public In action() {
        return action;
    }

    /** Returns the kind of control, as far as it is written out. */
    public In kind() {
        return kind;
    }

    public IProcessableElementTag tag() {
        return tag;
    }

    @Nullable
    String insertion() {
        return insertion;
    }

    /** Returns whether it comes after another element of its template. */
    boolean follows(IProcessableElementTag other) {
        return position > Outline.position(other);
    }

    boolean isControl() {
        return kind.isLabelable() || kind == In.HIDDEN;
    }

    boolean isLeftOut(ITemplateContext context) {
        return Branch.outlook(branch, context) == Branch.Outlook.LEFT_OUT;
    }

    boolean isNamed(String name) {
        return source.equals(name);
    }

    boolean startsWith(String start) {
        return source.startsWith(start);
    }

    boolean hasHoles() {
        return holes;
    }

    boolean isWhollyComputed() {
        return holes && shape == null;
    }

    /** Returns the names that are written on it: its field's, or those that it may hand to a fragment. */
    List<String> writtenNames() {
        return insertion == null ? List.of(source) : List.of(insertion.split("'"));
    }

    /** Returns whether its holes, or a nested {@code th:object} around it, could make the name of it. */
    boolean mayBeNamed(String name) {
        return !source.isEmpty()
                && !isWhollyComputed()
                && (source.indexOf('{') >= 0 || action == In.FIELD || action == In.LABEL)
                && (shape != null ? shape.matcher(name).matches() : isNamed(name) || name.endsWith("." + source));
    }

    /** Returns whether it hands the name to a fragment, as in {@code field('email')}. */
    boolean passes(String name) {
        return insertion != null && insertion.contains("'" + name + "'");
    }

    /** Returns the id that the author gave it, if that can be known from here. */
    public @Nullable String writtenId(ITemplateContext context) {
        return idExpression == null ? id : evaluate(context, idExpression);
    }

    /** Returns the label that the author gave its field, if that can be known from here. */
    @Nullable
    String writtenLabel(ITemplateContext context) {
        IAttribute computed = action == In.LABEL ? Tags.standard(context, tag, "text") : null;
        String written = computed != null
                ? Tags.markup(context).unescape(computed.getValue())
                : action == In.LABEL ? text : Objects.toString(row, "");
        boolean expression = computed != null || (action != In.LABEL && Expressions.isExpression(written));
        String label = expression ? evaluate(context, written) : written;
        // A variable that is still to come evaluates as null.
        return label == null || label.isBlank() || (expression && written.contains("${") && label.contains("null"))
                ? null
                : label.strip();
    }

    private static @Nullable String evaluate(ITemplateContext context, String expression) {
        try {
            return Objects.toString(Expressions.evaluate(context, expression, Expressions.Mode.NORMAL), null);
        } catch (TemplateProcessingException needsLaterVariables) {
            return null;
        }
    }
}
