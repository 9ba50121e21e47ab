package dev.leaftags.check;

import dev.leaftags.check.code.ShownView;
import dev.leaftags.template.ControlNames;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateModel;

/**
 * One passage through a template, or through a fragment that it calls.
 *
 * @param views the ways in which handlers show the page; empty if none is known to
 * @param ownClasses the classes that this template's comments give to variables
 * @param controls the names of the controls in this template and in its callers
 * @param caller the passage that has called this one; null for a whole template on its own
 */
record Visit(
        CheckRun run,
        ITemplateContext context,
        List<ShownView> views,
        Map<String, List<String>> ownClasses,
        ControlNames controls,
        @Nullable Visit caller) {

    static Visit of(CheckRun run, TemplateModel markup, List<ShownView> views, @Nullable Visit caller) {
        ControlNames controls = ControlNames.in(markup);
        if (caller != null) {
            controls.ofControls().addAll(caller.controls.ofControls());
        }
        return new Visit(
                run,
                run.templates.contextOf(markup.getTemplateData()),
                views,
                run.templates.sourceOf(markup.getTemplateData().getTemplate()).declaredClasses(),
                controls,
                caller);
    }

    String template() {
        return context.getTemplateData().getTemplate();
    }

    /** Returns this passage and those that have led to it, from the inside out. */
    Stream<Visit> withCallers() {
        return Stream.iterate(this, Objects::nonNull, Visit::caller);
    }

    /** Returns the bean that the model has under a name. A comment in a template counts for more than the handlers do. */
    Meaning.Root bean(String name) {
        return withCallers()
                .flatMap(visit -> visit.declared(name).stream())
                .findFirst()
                .orElseGet(() -> run.views.bean(name, views));
    }

    Optional<Meaning.Root> declared(String variable) {
        return Optional.ofNullable(ownClasses.get(variable)).map(run.properties::declared);
    }
}
