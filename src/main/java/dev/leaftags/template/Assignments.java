package dev.leaftags.template;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.AssignationSequence;
import org.thymeleaf.standard.expression.AssignationUtils;
import org.thymeleaf.standard.expression.Each;
import org.thymeleaf.standard.expression.EachUtils;
import org.thymeleaf.standard.expression.FragmentExpression;
import org.thymeleaf.standard.expression.FragmentSignature;
import org.thymeleaf.standard.expression.FragmentSignatureUtils;
import org.thymeleaf.standard.expression.IStandardExpression;

/**
 * Reads the variables that an element declares, by Thymeleaf's own parsers. Nothing is evaluated, and a value that does
 * not parse declares none.
 */
public final class Assignments {
    /** This word stands for a part between two pairs of underscores, which Thymeleaf's parsers would evaluate. */
    public static final String COMPUTED = "leaftagsComputed";

    /** This pattern finds such a part, and its group is the expression. */
    public static final Pattern PREPROCESSED = Pattern.compile("(?s)__(.+?)__");

    private Assignments() {}

    /** Returns a text in which each part between two pairs of underscores is replaced by what a function makes of it. */
    public static String preprocessed(String text, UnaryOperator<String> filling) {
        return !text.contains("__")
                ? text
                : PREPROCESSED.matcher(text).replaceAll(part -> Matcher.quoteReplacement(filling.apply(part.group(1))));
    }

    /** Returns the first of some {@code th:} attributes as text that is safe to parse; null if the element has none. */
    static @Nullable String source(ITemplateContext context, IProcessableElementTag tag, String... names) {
        String written = Tags.standardText(context, tag, names);
        return written == null || written.isBlank() ? null : preprocessed(written, part -> COMPUTED);
    }

    /** Returns what {@code th:with} assigns, in the order in which it is written. */
    public static Map<String, IStandardExpression> ofWith(ITemplateContext context, IProcessableElementTag tag) {
        String with = source(context, tag, "with");
        try {
            return with == null ? Map.of() : byName(AssignationUtils.parseAssignationSequence(context, with, false));
        } catch (TemplateProcessingException leftForRenderingToReport) {
            return Map.of();
        }
    }

    /** Returns the loop of {@code th:each}, or null. */
    public static @Nullable Each loop(ITemplateContext context, IProcessableElementTag tag) {
        String each = source(context, tag, "each");
        try {
            return each == null ? null : EachUtils.parseEach(context, each);
        } catch (TemplateProcessingException leftForRenderingToReport) {
            return null;
        }
    }

    /** Returns the parameters of {@code th:fragment}. */
    public static List<String> parameters(ITemplateContext context, IProcessableElementTag tag) {
        String fragment = source(context, tag, "fragment");
        try {
            FragmentSignature signature = fragment == null
                    ? null
                    : FragmentSignatureUtils.parseFragmentSignature(context.getConfiguration(), fragment);
            return signature == null || !signature.hasParameters() ? List.of() : signature.getParameterNames();
        } catch (TemplateProcessingException leftForRenderingToReport) {
            return List.of();
        }
    }

    /** Returns a fragment's arguments. Those that are given by their position get the names of its parameters. */
    public static Map<String, IStandardExpression> arguments(FragmentExpression call, List<String> parameters) {
        Map<String, IStandardExpression> written = call.hasParameters() ? byName(call.getParameters()) : Map.of();
        if (!call.hasSyntheticParameters()) {
            return written;
        }
        Map<String, IStandardExpression> named = new LinkedHashMap<>();
        Iterator<IStandardExpression> values = written.values().iterator();
        parameters.stream().limit(written.size()).forEach(name -> named.put(name, values.next()));
        return named;
    }

    private static Map<String, IStandardExpression> byName(AssignationSequence sequence) {
        Map<String, IStandardExpression> values = new LinkedHashMap<>();
        for (Assignation one : sequence) {
            values.put(Objects.toString(NamedFragment.literal(one.getLeft()), COMPUTED), one.getRight());
        }
        return values;
    }
}
