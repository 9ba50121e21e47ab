package dev.leaftags.input.page;

import dev.leaftags.input.element.PendingElement;
import dev.leaftags.template.Tags;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.spring6.context.IThymeleafRequestContext;
import org.thymeleaf.spring6.context.IThymeleafRequestDataValueProcessor;
import org.thymeleaf.spring6.context.SpringContextUtils;

/** Spring's {@code RequestDataValueProcessor}, through which Spring Security adds its CSRF token. */
public final class RequestData {
    private final @Nullable IThymeleafRequestDataValueProcessor processor;

    RequestData(ITemplateContext context) {
        IThymeleafRequestContext request = SpringContextUtils.getRequestContext(context);
        this.processor = request == null ? null : request.getRequestDataValueProcessor();
    }

    /** Returns the value that a control should submit. */
    public String value(String name, String value, String type) {
        return processor == null ? value : Objects.toString(processor.processFormFieldValue(name, value, type), "");
    }

    /** Returns the hidden fields that a form still lacks, and lets the processor change its action. */
    public Map<String, String> hiddenFields(PendingElement form) {
        IProcessableElementTag original =
                Tags.original(form.context(), form.directives().tag());
        if (processor == null || Tags.standard(form.context(), original, "action") != null) {
            return Map.of();
        }
        String written = Objects.toString(form.get("action"), "");
        // Only by this call does Spring Security learn the method, and hold its token back from a GET.
        String method = "post".equalsIgnoreCase(form.get("method")) ? "POST" : "GET";
        String action = processor.processAction(written, method);
        if (action != null && !action.equals(written)) {
            form.set("action", action);
        }
        Map<String, String> fields = processor.getExtraHiddenFields();
        return fields == null ? Map.of() : fields;
    }
}
