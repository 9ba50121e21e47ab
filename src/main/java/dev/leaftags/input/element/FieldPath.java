package dev.leaftags.input.element;

import dev.leaftags.quote.Hole;
import dev.leaftags.quote.HoleText;
import dev.leaftags.support.BoundedCache;
import dev.leaftags.template.Assignments;
import dev.leaftags.template.Directives;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A field as {@code th:field} spells it.
 *
 * @param variable the bean's name in {@code ${bean.name}}; null for a path into the enclosing bean
 * @param name the path below that bean; empty in {@code ${bean}}
 */
public record FieldPath(@Nullable String variable, FieldName name) {

    private static final Pattern ROOTED = Pattern.compile("(?s)([\\p{L}_][\\p{L}\\p{N}_]*)(?:\\.(.+))?");
    private static final Function<String, Written> PARSED = BoundedCache.of(FieldPath::parse);
    private static final Function<Directives<In>, Written> WRITTEN = FieldPath::read;

    /** A spelling: one that needs no filling, or the text to fill. */
    private record Written(@Nullable FieldPath fixed, HoleText text, String source) {}

    /** Reads the element's field; null if it is an expression that is no path, such as {@code ${a + b}}. */
    public static @Nullable FieldPath of(PendingElement element) {
        return of(element, element.directives().cachedPerTag(WRITTEN));
    }

    /** Reads a path that is a part of the action's value. */
    public static @Nullable FieldPath of(PendingElement element, String text) {
        return of(element, element.directives().<Written>parse(element.action(), unused -> PARSED.apply(text)));
    }

    private static @Nullable FieldPath of(PendingElement element, Written written) {
        return written.text.holes().isEmpty()
                ? written.fixed
                : split(FieldName.fill(element, written.text), written.source, true);
    }

    /**
     * Reads a path without data, as if each computed index or key were 0. Returns null if it is no path, or if more than
     * that is computed.
     *
     * @param known gives the text of a hole's expression, with {@link Assignments#COMPUTED} for what is not known
     * @throws IllegalArgumentException if a hole is not closed
     */
    public static @Nullable FieldPath shapeOf(String text, UnaryOperator<String> known) {
        Written written = PARSED.apply(text);
        if (written.text.holes().isEmpty() && !text.contains(Assignments.COMPUTED)) {
            return written.fixed;
        }
        String filled = written.text
                .fill(hole -> known.apply(((Hole.Expression) hole).source()))
                .replaceAll("\\[[^\\[\\]]*" + Assignments.COMPUTED + "[^\\[\\]]*]", "[0]");
        return filled.contains(Assignments.COMPUTED) ? null : split(filled, written.source, true);
    }

    /** Returns the path with its variable, as an expression has it. */
    public String expression() {
        return variable == null ? name.name() : name.name().isEmpty() ? variable : variable + "." + name.name();
    }

    /** Returns how a field is written below its bean, which is the same for {@code *{a}} and {@code ${bean.a}}. */
    public static String sourceOf(String written) {
        String text = written.strip();
        Matcher rooted = ROOTED.matcher(isRooted(text) ? FieldName.inside(text) : "");
        return rooted.matches() && rooted.group(2) != null ? rooted.group(2).intern() : FieldName.written(text);
    }

    private static Written read(Directives<In> directives) {
        return directives.parse(
                directives.present().stream()
                        .filter(attribute ->
                                attribute.namesAField() && (attribute != In.ERRORS || !directives.has(In.FIELD)))
                        .findFirst()
                        .orElseThrow(),
                PARSED);
    }

    private static boolean isRooted(String text) {
        return text.startsWith("${") && text.endsWith("}");
    }

    private static Written parse(String written) {
        String text = written.strip();
        HoleText holes =
                text.indexOf('{') >= 0 && Assignments.PREPROCESSED.matcher(text).find()
                        ? preprocessed(text)
                        : withHoles(text);
        return new Written(holes.holes().isEmpty() ? split(text, sourceOf(text), false) : null, holes, sourceOf(text));
    }

    private static HoleText preprocessed(String text) {
        List<Hole> holes = Assignments.PREPROCESSED
                .matcher(text)
                .results()
                .<Hole>map(found -> new Hole.Expression(found.group(1)))
                .toList();
        return new HoleText(List.of(Assignments.PREPROCESSED.split(text, -1)), holes);
    }

    /** Finds the holes inside the outer braces, or in a bare name. */
    private static HoleText withHoles(String text) {
        HoleText bare = HoleText.parse(text, HoleText.Syntax.MARKUP);
        if (bare.onlyHole().isEmpty() || !(isRooted(text) || text.startsWith("*{"))) {
            return bare;
        }
        HoleText inner = HoleText.parse(FieldName.inside(text), HoleText.Syntax.MARKUP);
        List<String> literals = new ArrayList<>(inner.literals());
        literals.set(0, text.substring(0, 2) + literals.get(0));
        literals.set(literals.size() - 1, literals.get(literals.size() - 1) + "}");
        return new HoleText(List.copyOf(literals), inner.holes());
    }

    private static @Nullable FieldPath split(String filled, String source, boolean computed) {
        String text = filled.strip();
        if (!isRooted(text)) {
            return new FieldPath(null, new FieldName(source, computed ? FieldName.bare(text) : source, computed));
        }
        Matcher rooted = ROOTED.matcher(FieldName.inside(text));
        return rooted.matches()
                ? new FieldPath(rooted.group(1), new FieldName(source, Objects.toString(rooted.group(2), ""), computed))
                : null;
    }
}
