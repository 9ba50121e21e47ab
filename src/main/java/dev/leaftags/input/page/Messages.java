package dev.leaftags.input.page;

import dev.leaftags.support.BoundedCache;
import dev.leaftags.value.Bean;
import java.text.MessageFormat;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.util.StringUtils;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.IMessageResolver;
import org.thymeleaf.spring6.context.IThymeleafRequestContext;
import org.thymeleaf.spring6.context.SpringContextUtils;
import org.thymeleaf.spring6.messageresolver.SpringMessageResolver;

/** The words of one render: the application's messages, those of errors, and the labels of fields. */
public final class Messages {
    private static final Function<String, String> WORDS = BoundedCache.of(Messages::inWords);

    private static final String MARKS = "?!.:…？！。：؟";
    private static final Pattern COLON_AFTER_LABEL = Pattern.compile("(?<=\\{0})\\h*[:：]");
    private static final String NO_MESSAGE = "\0";

    private final ITemplateContext context;
    private final Map<String, Optional<String>> words = new HashMap<>();
    private @Nullable MessageFormat line;
    private @Nullable MessageFormat lineAfterMark;

    /** A message may stand in a row and in the summary, and be drawn twice. */
    private final IdentityHashMap<ObjectError, String> ofErrors = new IdentityHashMap<>(4);

    Messages(ITemplateContext context) {
        this.context = context;
    }

    /** Returns a message, or null. */
    public @Nullable String find(String code) {
        for (IMessageResolver resolver : context.getConfiguration().getMessageResolvers()) {
            // Spring's resolver learns of each absent message by an exception, which costs more than a whole row.
            String message = resolver instanceof SpringMessageResolver spring
                            && spring.getClass() == SpringMessageResolver.class
                            && spring.getMessageSource() != null
                    ? spring.getMessageSource().getMessage(code, null, null, context.getLocale())
                    : resolver.resolveMessage(context, null, code, null);
            if (message != null) {
                return message.equals(code) ? null : message;
            }
        }
        return null;
    }

    public String of(ObjectError error) {
        return ofErrors.computeIfAbsent(error, this::resolve);
    }

    /** Spring's default for a failed conversion is the text of an exception. */
    private String resolve(ObjectError error) {
        boolean mismatch = error instanceof FieldError field
                && field.isBindingFailure()
                && String.valueOf(error.getCode()).endsWith("typeMismatch");
        String message = resolve(
                mismatch
                        ? new DefaultMessageSourceResolvable(error.getCodes(), error.getArguments(), NO_MESSAGE)
                        : error,
                String.valueOf(error.getCode()));
        return message.equals(NO_MESSAGE) ? String.valueOf(word(OwnWords.codeOfMismatch(error))) : message;
    }

    private String resolve(MessageSourceResolvable error, String lastResort) {
        IThymeleafRequestContext request = SpringContextUtils.getRequestContext(context);
        if (request != null) {
            try {
                return request.getMessage(error, false);
            } catch (NoSuchMessageException unworded) {
                return lastResort;
            }
        }
        for (String code : Objects.requireNonNullElse(error.getCodes(), new String[0])) {
            String message = context.getMessage(null, code, error.getArguments(), false);
            if (message != null) {
                return message;
            }
        }
        return Objects.toString(error.getDefaultMessage(), lastResort);
    }

    /** Returns the application's message, else the library's own, else null. */
    public @Nullable String word(String code) {
        return words.computeIfAbsent(
                        code,
                        unused -> Optional.ofNullable(find(code))
                                .or(() -> Optional.ofNullable(OwnWords.find(code, context.getLocale()))))
                .orElse(null);
    }

    /** Returns a line of the summary. A label that ends in a mark, as a question does, gets no colon. */
    public String line(String label, String message) {
        if (line == null || lineAfterMark == null) {
            String pattern = String.valueOf(word("leaftags.summary.line"));
            line = new MessageFormat(pattern, context.getLocale());
            lineAfterMark = new MessageFormat(COLON_AFTER_LABEL.matcher(pattern).replaceFirst(""), context.getLocale());
        }
        boolean marked = !label.isEmpty() && MARKS.indexOf(label.charAt(label.length() - 1)) >= 0;
        return (marked ? lineAfterMark : line).format(new Object[] {label, message});
    }

    /** Returns the message {@code bean.path}, else {@code path}, else the path's last step in words. */
    public String label(Bean bean, String field) {
        String path = field.indexOf('[') < 0 ? field : field.replaceAll("\\[([0-9]*|__\\w+__)]", "");
        String name = bean.name();
        String own = name == null ? null : find(name + "." + path);
        String common = own != null ? own : find(path);
        return common != null ? common : WORDS.apply(path);
    }

    private static String inWords(String path) {
        String step = path.substring(Math.max(path.lastIndexOf('.'), path.lastIndexOf('[')) + 1);
        Stream<String> words = Stream.of(step.split(
                        "[-_\\]'\"]+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\d)"))
                .filter(word -> !word.isEmpty());
        // An abbreviation such as URL keeps its capitals.
        return StringUtils.capitalize(
                words.map(word -> word.matches("\\p{Lu}{2,}") ? word : word.toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(" ")));
    }
}
