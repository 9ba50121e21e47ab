package dev.leaftags.template;

import dev.leaftags.support.Spelling;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;

/** The names under which one template sends parameters, as far as they are written out. */
public record ControlNames(Set<String> ofControls, Set<String> ofLinks) {
    private static final Set<String> CONTROLS = Set.of("input", "select", "textarea", "button");

    /** These name a field under any prefix, which covers {@code th:field} and the input dialect. */
    private static final Set<String> NAMING =
            Set.of("field", "text", "hidden", "password", "textarea", "radio", "checkbox", "select");

    private static final Pattern NAME = Pattern.compile("\\s*(?:\\*\\{|\\$\\{\\w+\\.)?([\\w.-]+)}?\\s*");
    private static final Pattern PARAMETER = Pattern.compile("[?&;(,]\\s*([\\w.-]+)\\s*=");
    private static final Set<String> LINKS = Set.of("href", "action", "formaction", "src", "hx-get");

    public static ControlNames in(IModel template) {
        ControlNames names = new ControlNames(new HashSet<>(), new HashSet<>());
        for (int i = 0; i < template.size(); i++) {
            if (template.get(i) instanceof IProcessableElementTag tag) {
                boolean control = CONTROLS.contains(tag.getElementCompleteName().toLowerCase(Locale.ROOT));
                for (IAttribute attribute : tag.getAllAttributes()) {
                    names.add(attribute, control);
                }
            }
        }
        return names;
    }

    private void add(IAttribute attribute, boolean control) {
        AttributeName name = attribute.getAttributeDefinition().getAttributeName();
        String value = Objects.toString(attribute.getValue(), "");
        if (LINKS.contains(name.getAttributeName())) {
            PARAMETER.matcher(value).results().forEach(found -> ofLinks.add(found.group(1)));
        } else if (control && (name.isPrefixed() ? NAMING : Set.of("name", "id")).contains(name.getAttributeName())) {
            Matcher written = NAME.matcher(value);
            if (written.matches()) {
                ofControls.add(written.group(1));
            }
        }
    }

    /** Returns the control that was meant by a name which the template never sends. Short names are all near each other. */
    public Optional<String> meantBy(String name) {
        return name.length() < 4 || ofControls.contains(name) || ofLinks.contains(name)
                ? Optional.empty()
                : ofControls.stream()
                        .filter(control -> Spelling.isSlip(name, control))
                        .sorted()
                        .findFirst();
    }
}
