package dev.leaftags.input.constraints;

import dev.leaftags.value.PropertyValue;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.spring6.context.IThymeleafRequestContext;
import org.thymeleaf.spring6.context.SpringContextUtils;

/** Asks Bean Validation for a property's constraints. Loaded only when that is on the class path. */
final class DeclaredRules {

    private DeclaredRules() {}

    static Rules of(ITemplateContext context, PropertyValue reading) {
        Rules rules = new Rules();
        Validator validator = validator(context);
        PropertyDescriptor property = describe(validator, reading);
        if (property != null && isReached(validator, reading.owner())) {
            property.findConstraints()
                    .unorderedAndMatchingGroups(Default.class)
                    .getConstraintDescriptors()
                    .forEach(constraint -> add(constraint, rules));
        }
        return rules;
    }

    private static void add(ConstraintDescriptor<?> constraint, Rules rules) {
        Class<?> annotation = constraint.getAnnotation().annotationType();
        rules.add(annotation.getName(), constraint.getAttributes());
        // Hibernate Validator can join the parts of a constraint by OR.
        if (Arrays.stream(annotation.getAnnotations())
                .noneMatch(meta -> meta.annotationType().getSimpleName().equals("ConstraintComposition"))) {
            constraint.getComposingConstraints().forEach(part -> add(part, rules));
        }
    }

    private static @Nullable PropertyDescriptor describe(Validator validator, PropertyValue reading) {
        PropertyValue owner = reading.owner();
        String name = reading.name();
        return owner == null || name == null
                ? null
                : validator.getConstraintsForClass(owner.actualClass()).getConstraintsForProperty(name);
    }

    /** The server validates a nested object only if {@code @Valid} leads there. */
    private static boolean isReached(Validator validator, @Nullable PropertyValue reading) {
        if (reading == null || reading.owner() == null) {
            return true;
        }
        if (reading.name() != null) {
            PropertyDescriptor property = describe(validator, reading);
            if (property == null
                    || !(cascades(property)
                            || property.getConstrainedContainerElementTypes().stream()
                                    .anyMatch(DeclaredRules::cascades))) {
                return false;
            }
        }
        return isReached(validator, reading.owner());
    }

    private static boolean cascades(CascadableDescriptor descriptor) {
        return descriptor.isCascaded() && descriptor.getGroupConversions().isEmpty();
    }

    private static Validator validator(ITemplateContext context) {
        IThymeleafRequestContext request = SpringContextUtils.getRequestContext(context);
        Validator own = request != null && request.getMessageSource() instanceof ApplicationContext application
                ? application.getBeanProvider(Validator.class).getIfUnique()
                : null;
        return own != null ? own : Standalone.VALIDATOR;
    }

    /** Built on first use. Only its metadata is read, so it needs no expression language for messages. */
    private static final class Standalone implements MessageInterpolator {
        static final Validator VALIDATOR = Validation.byDefaultProvider()
                .configure()
                .messageInterpolator(new Standalone())
                .buildValidatorFactory()
                .getValidator();

        @Override
        public String interpolate(String template, MessageInterpolator.Context context) {
            return template;
        }

        @Override
        public String interpolate(String template, MessageInterpolator.Context context, Locale locale) {
            return template;
        }
    }
}
