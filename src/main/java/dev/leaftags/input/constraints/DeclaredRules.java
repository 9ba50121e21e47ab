package dev.leaftags.input.constraints;

import dev.leaftags.input.element.In;
import dev.leaftags.input.page.BoundField;
import dev.leaftags.support.BoundedCache;
import dev.leaftags.template.Directives;
import dev.leaftags.value.PropertyValue;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.spring6.context.IThymeleafRequestContext;
import org.thymeleaf.spring6.context.SpringContextUtils;

/** Asks Bean Validation for a property's constraints. Loaded only when that is on the class path. */
final class DeclaredRules {

    private static final int MOST_KNOWN = 4_096;

    private final Validator validator;
    private final BoundedCache<Key, Rules> known;
    private final Map<List<Object>, List<Class<?>>> groups = new HashMap<>();

    /** A property, by the classes and names on the way to it. */
    private record Key(List<Object> path, List<Class<?>> groups) {}

    /** What one dialect has found out. */
    private static final class Known {
        final BoundedCache<Key, Rules> rules = new BoundedCache<>(MOST_KNOWN);
        volatile @Nullable Validator validator;
    }

    private DeclaredRules(ITemplateContext context, Known shared) {
        Validator found = shared.validator;
        this.validator = found != null ? found : validator(context);
        this.known = shared.rules;
        // A render without a request cannot find the application's.
        if (SpringContextUtils.getRequestContext(context) != null) {
            shared.validator = validator;
        }
    }

    static Rules of(BoundField field) {
        return field.page
                .ofRender(
                        DeclaredRules.class,
                        () -> new DeclaredRules(field.element.context(), field.page.ofDialect(Known.class, Known::new)))
                .find(field);
    }

    private Rules find(BoundField field) {
        List<Object> path = new ArrayList<>();
        Class<?> top = Object.class;
        PropertyValue step = field.property;
        for (PropertyValue owner = step.owner(); owner != null; step = owner, owner = step.owner()) {
            top = owner.actualClass();
            path.add(top);
            path.add(Objects.toString(step.name(), ""));
        }
        Class<?> root = top;
        Directives<In> naming = field.element.directives().has(In.GROUPS)
                ? field.element.directives()
                : field.form.settings().groups();
        List<Class<?>> checked = groups.computeIfAbsent(
                List.of(root, naming != null ? naming : Objects.toString(field.bean.name(), "")),
                unused -> ValidationGroups.of(naming, field, root, validator));
        return known.get(new Key(path, checked), key -> read(field.property, checked));
    }

    private Rules read(PropertyValue value, List<Class<?>> checked) {
        Rules rules = new Rules();
        PropertyDescriptor property = describe(validator, value);
        if (property != null && isReached(validator, value.owner())) {
            property.findConstraints()
                    .unorderedAndMatchingGroups(checked.toArray(Class<?>[]::new))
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
