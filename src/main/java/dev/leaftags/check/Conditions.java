package dev.leaftags.check;

import dev.leaftags.input.element.In;
import dev.leaftags.template.Vocabulary;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.DialectConfiguration;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.dialect.IProcessorDialect;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;

/** Tells the elements that a render may leave out. */
final class Conditions {

    private static final Set<String> STANDARD = Set.of("if", "unless", "case");

    /** These prefixes decide nothing, or are followed where they do. */
    private final Set<String> harmless = new HashSet<>(Set.of("xml", "xmlns", "xlink", "layout"));

    private final Set<String> ofDialects = new HashSet<>();
    private final @Nullable String standardPrefix;

    Conditions(IEngineConfiguration configuration, @Nullable Vocabulary<In> input) {
        this.standardPrefix = configuration.getStandardDialectPrefix();
        harmless.add(standardPrefix);
        if (input != null) {
            harmless.add(input.prefix());
        }
        for (DialectConfiguration one : configuration.getDialectConfigurations()) {
            if (one.getDialect() instanceof IProcessorDialect dialect) {
                ofDialects.add(one.isPrefixSpecified() ? one.getPrefix() : dialect.getPrefix());
            }
        }
    }

    /** Whatever belongs to another dialect counts as a condition, as {@code sec:authorize} is one. */
    boolean standOn(IProcessableElementTag tag) {
        if (isForeign(tag.getElementDefinition().getElementName().getPrefix(), tag.getElementCompleteName())) {
            return true;
        }
        for (IAttribute attribute : tag.getAllAttributes()) {
            AttributeName name = attribute.getAttributeDefinition().getAttributeName();
            boolean standard = name.isPrefixed() && name.getPrefix().equals(standardPrefix);
            if (standard
                    ? STANDARD.contains(name.getAttributeName())
                    : isForeign(name.getPrefix(), attribute.getAttributeCompleteName())) {
                return true;
            }
        }
        return false;
    }

    /** Thymeleaf also sees a prefix in {@code data-bs-toggle}, which is no dialect's. */
    private boolean isForeign(@Nullable String prefix, String written) {
        return prefix != null && !harmless.contains(prefix) && (written.contains(":") || ofDialects.contains(prefix));
    }
}
