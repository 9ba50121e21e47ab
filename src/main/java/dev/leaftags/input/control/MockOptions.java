package dev.leaftags.input.control;

import dev.leaftags.input.element.PendingElement;
import dev.leaftags.template.Tags;
import org.thymeleaf.model.IElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;

/** Does the work of {@code th:remove} on a select whose body we edit, which makes Thymeleaf forget it. */
final class MockOptions {
    private MockOptions() {}

    static void remove(PendingElement element, IModel select) {
        String what = Tags.removal(element.context(), element.standard("remove"));
        if (!what.equals("body") && !what.equals("all-but-first")) {
            return;
        }
        int kept = what.equals("body") ? 0 : 1;
        int depth = 0;
        int elements = 0;
        for (int at = 1; at < select.size() - 1; ) {
            ITemplateEvent event = select.get(at);
            if (depth == 0 && event instanceof IProcessableElementTag) {
                elements++;
            }
            boolean mock = kept == 0 || (elements > kept && (depth > 0 || event instanceof IElementTag));
            depth += Tags.changeOfDepth(event);
            if (mock) {
                select.remove(at);
            } else {
                at++;
            }
        }
    }
}
