package dev.leaftags.testing;

import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.thymeleaf.TemplateSpec;
import org.thymeleaf.context.IContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * An application's own dialect, which runs after ours.
 *
 * <p>{@code <x:component/>} renders the template "part" by a call of the engine with the page's context, and {@code
 * <x:widget/>} does so with a new context on the same request. The attribute {@code x:late} only removes itself, and
 * {@code x:twice} repeats its element.
 */
public final class Components extends AbstractProcessorDialect {

    public Components() {
        super("components", "x", 2_000);
    }

    @Override
    public Set<IProcessor> getProcessors(String prefix) {
        return Set.of(
                component("component", context -> context),
                component(
                        "widget",
                        context -> new WebContext(((IWebContext) context).getExchange(), context.getLocale())),
                attribute("late", handler -> {}),
                attribute("twice", handler -> handler.iterateElement("round", null, List.of(1, 2))));
    }

    private IProcessor component(String name, Function<ITemplateContext, IContext> inner) {
        return new AbstractElementTagProcessor(TemplateMode.HTML, "x", name, true, null, false, 1) {
            @Override
            protected void doProcess(
                    ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
                StringWriter out = new StringWriter();
                // This is all that TemplateEngine.process does, and needs no reference to the engine.
                context.getConfiguration()
                        .getTemplateManager()
                        .parseAndProcess(new TemplateSpec("part", TemplateMode.HTML), inner.apply(context), out);
                handler.replaceWith(out.toString(), false);
            }
        };
    }

    private static IProcessor attribute(String name, Consumer<IElementTagStructureHandler> work) {
        return new AbstractAttributeTagProcessor(TemplateMode.HTML, "x", null, false, name, true, 1, true) {
            @Override
            protected void doProcess(
                    ITemplateContext context,
                    IProcessableElementTag tag,
                    AttributeName attribute,
                    String value,
                    IElementTagStructureHandler handler) {
                work.accept(handler);
            }
        };
    }
}
