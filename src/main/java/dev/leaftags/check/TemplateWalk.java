package dev.leaftags.check;

import dev.leaftags.check.ErrorQuestions.Stage;
import dev.leaftags.check.Meaning.Root;
import dev.leaftags.input.control.InputCheck;
import dev.leaftags.input.element.In;
import dev.leaftags.jndi.action.JndiCheck;
import dev.leaftags.template.Assignments;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Expressions;
import dev.leaftags.template.Tags;
import dev.leaftags.template.Vocabulary;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;
import org.thymeleaf.standard.expression.Each;

/** Goes through every element of a template or a fragment, and keeps track of the beans and variables around it. */
final class TemplateWalk {

    /** The layout dialect keeps only the fragments of a page that it decorates. */
    private static final String LAYOUT = "layout";

    private final CheckRun run;
    private final Visit visit;
    private final ITemplateContext context;
    private final FragmentCalls fragments;

    TemplateWalk(Visit visit, FragmentCalls fragments) {
        this.run = visit.run();
        this.visit = visit;
        this.context = visit.context();
        this.fragments = fragments;
    }

    /** Walks some markup. With {@code bodyOnly} its outermost tags are dropped, as {@code th:include} drops them. */
    void walk(IModel markup, NameScope start, boolean bodyOnly) {
        Deque<NameScope> open = new ArrayDeque<>(List.of(start));
        for (int i = 0; i < markup.size(); i++) {
            ITemplateEvent event = markup.get(i);
            if (event instanceof IProcessableElementTag tag) {
                NameScope inner = open.element().nextChild();
                boolean called = open.size() == 1 && visit.caller() != null;
                if (!called) {
                    inner = enterDefinition(tag, inner);
                }
                if (!inner.isMockUp && !(called && bodyOnly)) {
                    enter(tag, inner);
                }
                if (tag instanceof IOpenElementTag) {
                    open.push(inner);
                }
            } else if (Tags.changeOfDepth(event) < 0 && open.size() > 1) {
                open.pop();
            } else if (event instanceof IText text && !open.element().isMockUp) {
                ErrorQuestions.checkInline(text, open.element());
            }
        }
    }

    /** A fragment is read where it is defined too, even in a mock-up, since its callers may not be known. */
    private NameScope enterDefinition(IProcessableElementTag tag, NameScope inherited) {
        boolean ofLayout = tag.hasAttribute(LAYOUT, "fragment");
        if (!ofLayout && standard(tag, "fragment") == null) {
            return inherited;
        }
        NameScope scope = inherited.isMockUp ? new NameScope(visit) : inherited;
        // A decorated page's layout fragment is shown, although the markup around it is thrown away.
        // The one in the layout is a default that the page may replace.
        boolean alwaysShown = ofLayout ? inherited.isMockUp : !inherited.isMockUp;
        scope.conditional |= !alwaysShown;
        scope.inFragment = true;
        if (scope.nearest.equals(Root.NONE)) {
            scope.forgetBeans("its bean comes from the template that calls the fragment");
        }
        for (String parameter : Assignments.parameters(context, tag)) {
            scope.declare(parameter, Root.COMPUTED);
            scope.lacksArguments = true;
        }
        return scope;
    }

    /** An insertion comes before all else on its element, except for our loops and forms. */
    private void enter(IProcessableElementTag tag, NameScope scope) {
        String removal = Objects.toString(standard(tag, "remove"), "")
                .replace("'", "")
                .strip()
                .toLowerCase(Locale.ROOT);
        Insertion insertion = Insertion.on(tag, scope);
        boolean replaced = insertion != null && insertion.replaces();
        if (removal.equals("all") && !replaced) {
            scope.isMockUp = true;
            return;
        }
        Directives<In> input = readInput(tag, scope);
        if (insertion == null) {
            read(tag, input, scope);
        } else {
            insert(insertion, input, scope);
        }
        scope.isMockUp |= removal.equals("body")
                || standard(tag, "text", "utext", "errors") != null
                || Stream.of("decorate", "replace", "insert").anyMatch(name -> tag.hasAttribute(LAYOUT, name));
        scope.firstChildOnly = removal.equals("all-but-first");
        scope.conditional |= Expressions.isExpression(removal);
    }

    private void insert(Insertion insertion, @Nullable Directives<In> input, NameScope scope) {
        Meaning inserted = new Meanings(scope, insertion.place()).of(insertion.expression());
        fragments.checkThatItExists(inserted, scope);
        ErrorQuestions.check(insertion.tag(), Stage.INSERTION, scope);
        if (!insertion.replaces()) {
            read(insertion.tag(), input, scope);
        } else if (input != null) {
            enterForm(input, scope);
            report(() -> InputCheck.readBesideReplace(input));
        }
        fragments.follow(inserted, insertion, scope);
        // The element's own markup is thrown away, unless the insertion may do nothing or pass that markup on.
        scope.isMockUp = !Meanings.mayShowOwnMarkup(insertion.expression());
        scope.conditional = true;
        if (!scope.isMockUp && insertion.replaces()) {
            read(insertion.tag(), input, scope);
        }
        if (!scope.nearest.equals(Root.NONE)) {
            scope.forgetBeans("the fragment that is given this markup may show it under another bean");
        }
    }

    /** Reads an element's attributes in the order in which Thymeleaf runs them. */
    private void read(IProcessableElementTag tag, @Nullable Directives<In> input, NameScope scope) {
        Each loop = Assignments.loop(context, tag);
        if (loop != null) {
            scope.conditional = true;
            Stream.concat(Stream.of(loop.getIterVar()), Stream.ofNullable(loop.getStatusVar()))
                    .forEach(variable -> scope.declare(variable.getStringRepresentation(), Root.COMPUTED));
        }
        readDirectory(tag, scope);
        ErrorQuestions.check(tag, Stage.CONDITIONS, scope);
        if (run.conditions.standOn(tag)) {
            scope.enterCondition(Objects.toString(standard(tag, "if", "unless"), ""));
        }
        IAttribute object = Tags.standard(context, tag, "object");
        if (object != null) {
            String source = new Meanings(scope, Place.of(tag, object))
                    .preprocessed(Objects.requireNonNull(standard(tag, "object")));
            scope.nearest = scope.rootOf(source);
            scope.selection = scope.rootOf(source, scope::boundVariable);
        }
        IAttribute with = Tags.standard(context, tag, "with");
        if (with != null) {
            Meanings meanings = new Meanings(scope, Place.of(tag, with));
            Assignments.ofWith(context, tag).forEach((name, value) -> scope.declare(name, meanings.of(value)));
        }
        StandardFields.check(tag, scope);
        if (input != null) {
            readAction(input, scope);
        }
        ErrorQuestions.check(tag, Stage.REST, scope);
    }

    private void readDirectory(IProcessableElementTag tag, NameScope scope) {
        JndiCheck jndi = run.jndi;
        if (jndi != null) {
            report(() -> jndi.read(context, tag, hole -> controlMeantBy(hole, scope))
                    .forEach(variable -> scope.declare(variable, Root.COMPUTED)));
        }
    }

    /** A filter's hole is misspelt if a control has nearly its name, and no bean fills it. A fragment shows too little. */
    private Optional<String> controlMeantBy(String hole, NameScope scope) {
        return visit.controls()
                .meantBy(hole)
                .filter(control -> visit.caller() == null && lacks(scope.enclosing(), hole));
    }

    private boolean lacks(Root bean, String name) {
        return bean.equals(Root.NONE) || run.properties.read(bean.at(name)).missing() != null;
    }

    private @Nullable Directives<In> readInput(IProcessableElementTag tag, NameScope scope) {
        Vocabulary<In> vocabulary = run.input;
        if (vocabulary == null || !vocabulary.standsOn(tag)) {
            return null;
        }
        try {
            Directives<In> directives = vocabulary.read(context, tag);
            new InputFields(directives, scope).enterList();
            return directives;
        } catch (TemplateProcessingException mistake) {
            run.findings.add(mistake, visit.template());
            scope.forgetBeans("an element around it has a mistake");
            return null;
        }
    }

    private static void enterForm(Directives<In> directives, NameScope scope) {
        if (!directives.source(In.FORM).isEmpty()) {
            scope.nearest = scope.rootOf(directives.source(In.FORM));
            scope.form = scope.nearest;
        }
    }

    private void readAction(Directives<In> directives, NameScope scope) {
        enterForm(directives, scope);
        report(() -> InputCheck.read(directives)
                .filter(In::namesAField)
                .ifPresent(action -> new InputFields(directives, scope).check(action)));
        if (visit.caller() == null) {
            report(() -> {
                if (directives.has(In.THEME)) {
                    scope.looks = run.looks.ofTheme(directives);
                }
                run.looks.add(directives, scope.looks, this::report);
            });
        }
    }

    private void report(Runnable reading) {
        try {
            reading.run();
        } catch (TemplateProcessingException mistake) {
            run.findings.add(mistake, visit.template());
        }
    }

    private @Nullable String standard(IProcessableElementTag tag, String... names) {
        return Tags.standardText(context, tag, names);
    }
}
