package dev.leaftags.jndi.action;

import dev.leaftags.directory.Entry;
import dev.leaftags.directory.EntryAttribute;
import dev.leaftags.quote.Markup;
import dev.leaftags.template.BodyEdits;
import dev.leaftags.template.Directives;
import dev.leaftags.template.StartTag;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;

/** {@code jndi:get-attribute}, in its three modes. */
final class GetAttribute {
    static final String BODY_MARK = "jndi-body";

    private static final Function<Directives<Jndi>, Optional<Ends>> ENDS = GetAttribute::ends;

    /** The tags of an element that no other processor has to see. */
    private record Ends(String start, String end) {}

    private GetAttribute() {}

    private static Optional<Ends> ends(Directives<Jndi> directives) {
        IProcessableElementTag tag = directives.tag();
        ITemplateContext context = directives.context();
        boolean alone = context.getConfiguration()
                        .getPostProcessors(context.getTemplateMode())
                        .isEmpty()
                && !tag.getElementDefinition().hasAssociatedProcessors()
                && !tag.getElementCompleteName().equalsIgnoreCase("option")
                && directives.present().stream()
                        .allMatch(own -> own == Jndi.GET_ATTRIBUTE
                                || directives.vocabulary().takes(Jndi.GET_ATTRIBUTE, own));
        return StartTag.of(directives)
                .filter(start -> alone)
                .map(start -> new Ends(start + ">", "</" + tag.getElementCompleteName() + ">"));
    }

    /** Runs early, for {@code iterate}, so that the element's other attributes see each value. */
    static void repeat(ActionCall call) {
        Directives<Jndi> directives = call.directives();
        boolean named = directives.has(Jndi.ID);
        if (!directives.keyword(Jndi.MULTIVALUE, "one").endsWith("terate")) {

            return;
        }
        Variable variable = Variable.ofLoop(call, Jndi.ID, named ? directives.source(Jndi.ID) : "leaftagsValue");
        String attribute = attribute(call);
        List<String> values = values(call, attribute);
        call.consume();
        if (!named) {
            // Without a variable the value can only be meant as the body, which the late processor writes.
            call.handler().setAttribute(directives.attribute(Jndi.GET_ATTRIBUTE).getAttributeCompleteName(), "");
        }
        variable.repeat(call, values, value -> new EntryAttribute(attribute, List.of(value)));
    }

    /** Runs early too, for the variable of an element that is not repeated. */
    static void assign(ActionCall call) {
        Variable variable = Variable.of(call, Jndi.ID, Jndi.SCOPE);
        variable.assign(
                call.context(),
                call.handler(),
                values(call, attribute(call)).stream().findFirst().orElse(null));
    }

    static void show(ActionCall call) {
        Directives<Jndi> directives = call.directives();
        Markup markup = directives.markup();
        List<String> values = values(call, attribute(call));
        if (values.size() > 1 && directives.keyword(Jndi.MULTIVALUE, "one").equals("separator")) {
            call.consume();
            BodyEdits.request(call.handler(), BODY_MARK, element -> join(element, values, directives));
            return;
        }
        String first = values.isEmpty() ? "" : values.get(0);
        Ends ends = directives.cachedPerTag(ENDS).orElse(null);
        if (ends != null) {
            call.handler().replaceWith(ends.start + markup.text(first) + ends.end, false);
            return;
        }
        call.consume();
        call.handler().setBody(markup.text(first), false);
        // A select can tell which option is chosen only by a value that it can see.
        if (directives.tag().getElementCompleteName().equalsIgnoreCase("option")
                && !directives.tag().hasAttribute("value")) {
            call.handler().setAttribute("value", markup.attribute(first));
        }
    }

    private static void join(IModel element, List<String> values, Directives<Jndi> directives) {
        IModel written = element.cloneModel();
        element.reset();
        element.add(written.get(0));
        for (int i = 0; i < values.size(); i++) {
            for (int part = 1; i > 0 && part < written.size() - 1; part++) {
                element.add(written.get(part));
            }
            element.add(directives
                    .context()
                    .getModelFactory()
                    .createText(Markup.inert(directives.markup().text(values.get(i)))));
        }
        element.add(written.get(written.size() - 1));
    }

    private static String attribute(ActionCall call) {
        return Objects.toString(call.directives().text(Jndi.GET_ATTRIBUTE), "").strip();
    }

    private static List<String> values(ActionCall call, String attribute) {
        Directives<Jndi> directives = call.directives();
        Object subject = EntryFinder.find(call, attribute);
        if (subject instanceof Entry && directives.source(Jndi.GET_ATTRIBUTE).isBlank()) {
            throw directives.mistake(Jndi.GET_ATTRIBUTE, "it needs an attribute's name here, such as \"cn\"");
        }
        List<String> values = EntryFinder.values(subject, attribute);
        return values.isEmpty()
                ? Stream.ofNullable(directives.text(Jndi.DEFAULT)).toList()
                : values;
    }
}
