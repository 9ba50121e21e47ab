package dev.leaftags.template;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.MethodParameter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelFactory;
import org.thymeleaf.context.ITemplateContext;

/** Finds the controller's method that handles the current request. */
public final class HandlerMethods {
    /** Spring MVC and WebFlux keep the method under these names. Either may be absent, so their constants are not used. */
    private static final List<String> VARIABLES = List.of(
            "org.springframework.web.servlet.HandlerMapping.bestMatchingHandler",
            "org.springframework.web.reactive.HandlerMapping.bestMatchingHandler");

    private HandlerMethods() {}

    public static Optional<HandlerMethod> current(ITemplateContext context) {
        return VARIABLES.stream()
                .map(context::getVariable)
                .filter(HandlerMethod.class::isInstance)
                .map(HandlerMethod.class::cast)
                .findFirst();
    }

    /** Returns the method's parameter that a model attribute was bound to. */
    public static Optional<MethodParameter> parameter(ITemplateContext context, String attribute) {
        return current(context).stream()
                .flatMap(handler -> Stream.of(handler.getMethodParameters()))
                // Spring can give no name to a raw collection.
                .filter(parameter -> !Collection.class.isAssignableFrom(parameter.getParameterType())
                        && ModelFactory.getNameForParameter(parameter).equals(attribute))
                .findFirst();
    }
}
