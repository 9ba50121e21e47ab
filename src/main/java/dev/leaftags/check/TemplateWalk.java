package dev.leaftags.check;

import dev.leaftags.input.InputCheck;
import dev.leaftags.input.element.In;
import dev.leaftags.jndi.JndiCheck;
import dev.leaftags.template.ControlNames;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;

/** Goes through every element of one template, and keeps track of the beans and variables around it. */
final class TemplateWalk {
    private static final Pattern ASSIGNED = Pattern.compile("(?:^|,)\\s*([\\p{L}_][\\p{L}\\p{N}_]*)\\s*=(?!=)");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    /** This matches a fragment that has markup among its arguments, or one that may come to no operation. */
    private static final Pattern OWN_MARKUP = Pattern.compile("(?s)\\w\\s*\\(.*~\\{|[:?]\\s*_\\s*$");

    /** The layout dialect keeps only the fragments of a page that it decorates. */
    private static final String LAYOUT = "layout";

    private final CheckRun run;
    private final ITemplateContext context;
    private final IModel template;
    private final Executor reporting;
    private final ControlNames controls;
    private final FieldNames fields;

    /** The executor runs a reading, and turns what it throws into a finding. */
    TemplateWalk(CheckRun run, ITemplateContext context, IModel template, SourceText source, Executor reporting) {
        this.run = run;
        this.context = context;
        this.template = template;
        this.reporting = reporting;
        this.controls = ControlNames.in(template);
        this.fields = new FieldNames(run, source.declaredClasses(), controls);
    }

    void walk() {
        Deque<NameScope> open = new ArrayDeque<>(List.of(new NameScope()));
        for (int i = 0; i < template.size(); i++) {
            ITemplateEvent event = template.get(i);
            if (event instanceof IProcessableElementTag tag) {
                NameScope inner = enter(tag, open.element().inner());
                if (tag instanceof IOpenElementTag) {
                    open.push(inner);
                }
            } else if (event instanceof ICloseElementTag close && !close.isUnmatched() && open.size() > 1) {
                open.pop();
            }
        }
    }

    private NameScope enter(IProcessableElementTag tag, NameScope inherited) {
        String fragment = standard(tag, "fragment");
        NameScope scope = inherited.unused && (fragment != null || tag.hasAttribute(LAYOUT, "fragment"))
                ? new NameScope()
                : inherited;
        String removal = Objects.toString(standard(tag, "remove"), "")
                .replace("'", "")
                .strip()
                .toLowerCase(Locale.ROOT);
        String replacement = standard(tag, "replace");
        scope.unused |= removal.equals("all");
        if (!scope.unused
                && replacement != null
                && !OWN_MARKUP.matcher(replacement).find()) {
            readInput(tag, scope);
            scope.unused = true;
        }
        if (!scope.unused) {
            if (fragment != null) {
                scope.nearest = scope.nearest.equals(NameScope.Root.NONE) ? NameScope.Root.UNKNOWN : scope.nearest;
                WORD.matcher(fragment)
                        .results()
                        .skip(1)
                        .forEach(parameter -> scope.declare(parameter.group(), fields.declared(parameter.group())));
            }
            read(tag, scope);
        }
        enterBody(tag, scope, removal);
        return scope;
    }

    /** A fragment that is given this element's body may show it under a bean of its own. */
    private void enterBody(IProcessableElementTag tag, NameScope scope, String removal) {
        String fragment = standard(tag, "replace", "insert", "include");
        if (fragment != null && !scope.nearest.equals(NameScope.Root.NONE)) {
            scope.forgetBeans();
        }
        scope.unused |= removal.equals("body")
                || standard(tag, "text", "utext", "errors") != null
                || (fragment != null && !OWN_MARKUP.matcher(fragment).find())
                || Stream.of("decorate", "replace", "insert").anyMatch(name -> tag.hasAttribute(LAYOUT, name));
        scope.firstChildOnly = removal.equals("all-but-first");
    }

    private void read(IProcessableElementTag tag, NameScope scope) {
        String loop = standard(tag, "each");
        if (loop != null) {
            WORD.matcher(loop.split(":", 2)[0])
                    .results()
                    .forEach(name -> scope.declare(name.group(), NameScope.Root.UNKNOWN));
        }
        Directives<In> input = readInput(tag, scope);
        JndiCheck jndi = run.jndi;
        if (jndi != null) {
            reporting.execute(() -> jndi.read(
                            context,
                            tag,
                            hole -> controls.meantBy(hole).filter(control -> fields.leavesEmpty(hole, scope)))
                    .forEach(variable -> scope.declare(variable, NameScope.Root.UNKNOWN)));
        }
        String selected = standard(tag, "object");
        if (selected != null) {
            scope.nearest = fields.rootOf(selected, scope);
            scope.selection = scope.nearest;
        }
        ASSIGNED.matcher(Objects.toString(standard(tag, "with"), ""))
                .results()
                .forEach(name -> scope.declare(name.group(1), NameScope.Root.UNKNOWN));
        for (String name : List.of("field", "errors")) {
            IAttribute path = Tags.standard(context, tag, name);
            if (path != null) {
                reporting.execute(() -> fields.checkStandard(tag, path, text(path), scope));
            }
        }
        if (input != null) {
            readAction(input, scope);
        }
    }

    /** Reads what comes before {@code th:object}. After a mistake there is no telling which bean was meant. */
    private @Nullable Directives<In> readInput(IProcessableElementTag tag, NameScope scope) {
        Vocabulary<In> vocabulary = run.input;
        if (vocabulary == null || !vocabulary.standsOn(tag)) {
            return null;
        }
        List<Directives<In>> sound = new ArrayList<>();
        reporting.execute(() -> {
            Directives<In> directives = vocabulary.read(context, tag);
            fields.enterList(directives, scope);
            sound.add(directives);
        });
        if (sound.isEmpty()) {
            scope.forgetBeans();
        }
        return sound.isEmpty() ? null : sound.get(0);
    }

    private void readAction(Directives<In> directives, NameScope scope) {
        if (!directives.source(In.FORM).isEmpty()) {
            scope.nearest = fields.rootOf(directives.source(In.FORM), scope);
            scope.form = scope.nearest;
        }
        reporting.execute(() -> InputCheck.read(directives)
                .filter(In::namesAField)
                .ifPresent(action -> fields.check(directives, action, scope)));
        reporting.execute(() -> {
            if (directives.has(In.THEME)) {
                scope.looks = run.looks.ofTheme(directives);
            }
            run.looks.add(directives, scope.looks, reporting);
        });
    }

    private @Nullable String standard(IProcessableElementTag tag, String... names) {
        IAttribute attribute = Tags.standard(context, tag, names);
        return attribute == null ? null : text(attribute);
    }

    private String text(IAttribute attribute) {
        return Tags.markup(context).unescape(Objects.toString(attribute.getValue(), ""));
    }
}
