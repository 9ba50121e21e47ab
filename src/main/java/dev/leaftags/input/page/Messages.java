package dev.leaftags.input.page;

import dev.leaftags.BoundedCache;
import dev.leaftags.value.Bean;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.util.StringUtils;
import org.springframework.validation.ObjectError;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.IMessageResolver;
import org.thymeleaf.spring6.context.IThymeleafRequestContext;
import org.thymeleaf.spring6.context.SpringContextUtils;
import org.thymeleaf.spring6.messageresolver.SpringMessageResolver;

/** The words of one render: the application's messages, those of errors, and the labels of fields. */
public final class Messages {
    private static final Function<String, String> WORDS = BoundedCache.of(Messages::inWords);

    private final ITemplateContext context;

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

    private String resolve(ObjectError error) {
        IThymeleafRequestContext request = SpringContextUtils.getRequestContext(context);
        if (request != null) {
            try {
                return request.getMessage(error, false);
            } catch (NoSuchMessageException unworded) {
                return String.valueOf(error.getCode());
            }
        }
        for (String code : Objects.requireNonNullElse(error.getCodes(), new String[0])) {
            String message = context.getMessage(null, code, error.getArguments(), false);
            if (message != null) {
                return message;
            }
        }
        return Objects.toString(error.getDefaultMessage(), String.valueOf(error.getCode()));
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
