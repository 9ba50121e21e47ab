package dev.leaftags.check;

import dev.leaftags.support.Spelling;
import dev.leaftags.template.Assignments;
import dev.leaftags.template.NamedFragment;
import dev.leaftags.template.Tags;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateModel;

/** Follows one page into the fragments that it names literally, with their arguments. */
final class FragmentCalls {

    /** Fragments that each call several others could take for ever. What lies beyond is checked where it is defined. */
    private static final int MOST_CALLS = 1000;

    private final CheckRun run;
    private final Set<Step> underWay = new HashSet<>();
    private int calls;

    private record Step(Place insertion, NamedFragment fragment) {}

    FragmentCalls(CheckRun run) {
        this.run = run;
    }

    void follow(Meaning inserted, Insertion insertion, NameScope scope) {
        if (!(inserted instanceof Meaning.Fragments fragments)) {
            return;
        }
        for (Meaning.Call call : fragments.calls()) {
            TemplateModel markup = find(call);
            Step step = new Step(insertion.place(), call.fragment());
            if (markup != null && markup.getTemplateMode().isMarkup() && calls++ < MOST_CALLS && underWay.add(step)) {
                Visit visit = Visit.of(run, markup, scope.visit.views(), scope.visit);
                NameScope start = scope.copyFor(visit);
                start.conditional |= !fragments.certain();
                start.inFragment = true;
                pass(call, markup, start);
                new TemplateWalk(visit, this).walk(markup, start, insertion.takesBodyOnly());
                underWay.remove(step);
            }
        }
    }

    private static void pass(Meaning.Call call, TemplateModel markup, NameScope start) {
        List<String> parameters = Tags.in(markup)
                .findFirst()
                .map(first -> Assignments.parameters(start.visit.context(), first))
                .orElse(List.of());
        parameters.forEach(parameter -> start.declare(parameter, Meaning.Root.COMPUTED));
        Meanings ofCaller = new Meanings(call.scope(), call.place());
        Assignments.arguments(call.written(), parameters)
                .forEach((name, argument) -> start.declare(name, ofCaller.of(argument)));
    }

    private @Nullable TemplateModel find(Meaning.Call call) {
        Stream<String> templates = call.namesNoTemplate()
                ? call.scope().visit.withCallers().map(Visit::template)
                : Stream.of(call.fragment().template());
        return templates
                .flatMap(template ->
                        run.templates.fragment(template, call.fragment().selector()).stream())
                .findFirst()
                .orElse(null);
    }

    /** Reports a fragment that every render of this place asks for, and that is not there. */
    void checkThatItExists(Meaning inserted, NameScope scope) {
        if (scope.conditional || !(inserted instanceof Meaning.Fragments fragments) || !fragments.certain()) {
            return;
        }
        Meaning.Call call = fragments.calls().get(0);
        // A fragment in a variable may be null, and that of a caller who is not known may exist.
        boolean passedOn = call.scope().variables != scope.variables;
        boolean mayBeCalled = scope.inFragment || scope.visit.views().isEmpty();
        if (passedOn || (call.namesNoTemplate() && mayBeCalled) || find(call) != null) {
            return;
        }
        String template = call.namesNoTemplate()
                ? scope.visit.template()
                : call.fragment().template();
        if (!run.templates.exists(template)) {
            run.findings.add(call.place(), run.templates.describeMissing(template));
        } else if (call.fragment().selector() != null
                && run.templates.fragment(template, null).isPresent()) {
            run.findings.add(
                    call.place(),
                    "the template \"" + template + "\" has no fragment \""
                            + call.fragment().selector() + '"'
                            + offer(Objects.requireNonNull(call.fragment().selector()), template));
        }
    }

    private String offer(String selector, String template) {
        TemplateModel whole = run.templates.fragment(template, null).orElseThrow();
        ITemplateContext context = run.templates.contextOf(whole.getTemplateData());
        List<String> defined = Tags.in(whole)
                .flatMap(tag -> Stream.ofNullable(Tags.standardText(context, tag, "fragment")))
                .map(signature -> signature.split("\\(", 2)[0].strip())
                .toList();
        return defined.isEmpty() ? "" : "; " + Spelling.offer(selector, defined);
    }
}
