package dev.leaftags.jndi.action;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.directory.read.session.Caller;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Vocabulary;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;

/** An action as the reader sees it. It turns what the reader and its entries report into slips. */
record TemplateCaller(ActionCall call, List<String> named) implements Caller {

    @Override
    public String place() {
        IProcessableElementTag tag = call.directives().tag();
        return call.directives().vocabulary().spell(call.action()) + " (template: \""
                + StringUtils.truncate(String.valueOf(tag.getTemplateName())) + "\" - line " + tag.getLine() + ")";
    }

    @Override
    public void missed(String name) {
        Directives<Jndi> directives = call.directives();
        if (directives.has(Jndi.NAME) && !directives.isComputed(Jndi.CONTEXT)) {
            directives.slip(
                    Jndi.NAME,
                    () -> "there is no entry \"" + name + "\"; correct the name, which starts below the source's base");
        }
    }

    @Override
    public Consumer<String> onAbsent(Directory directory) {
        return new Absences(
                call.directives().vocabulary(),
                call.render().settings.typos(),
                directory,
                named,
                new WeakReference<>(call.context()),
                new WeakReference<>(Thread.currentThread()),
                new HashSet<>());
    }

    /**
     * Reports a read of an attribute that is misspelt, or was not asked for. An entry may outlive its render, and so holds it weakly.
     *
     * @param seen the names that have been judged
     */
    private record Absences(
            Vocabulary<Jndi> vocabulary,
            Typos typos,
            Directory directory,
            List<String> named,
            WeakReference<ITemplateContext> render,
            WeakReference<Thread> thread,
            Set<String> seen)
            implements Consumer<String> {
        @Override
        public void accept(String attribute) {
            ITemplateContext context = render.get();
            if (context == null || thread.get() != Thread.currentThread() || !seen.add(attribute)) {
                return;
            }
            boolean wasAskedFor = AttributeIds.isBroughtBy(named, attribute);
            if (wasAskedFor && Schema.STANDARD.has(attribute, false)) {
                return;
            }
            List<IProcessableElementTag> open = context.getElementStack();
            IProcessableElementTag tag = open.isEmpty() ? null : open.get(open.size() - 1);
            // A name that is not written there was computed, and is data.
            Stream.ofNullable(tag)
                    .flatMap(reading -> Stream.of(reading.getAllAttributes()))
                    .filter(written ->
                            written.getAttributeDefinition().getAttributeName().isPrefixed()
                                    && isWrittenIn(attribute, written.getValue()))
                    .findFirst()
                    .ifPresent(written -> typos.ofAttribute(attribute, directory)
                            .or(() ->
                                    wasAskedFor ? Optional.empty() : Optional.of(leftOut(attribute, named, vocabulary)))
                            .ifPresent(
                                    problem -> vocabulary.slip(Objects.requireNonNull(tag), written, () -> problem)));
        }
    }

    static boolean isWrittenIn(String attribute, @Nullable String source) {
        return source != null
                && Pattern.compile("(?<![\\w;])" + Pattern.quote(attribute) + "(?![\\w-])")
                        .matcher(source)
                        .find();
    }

    static String leftOut(String attribute, List<String> named, Vocabulary<Jndi> vocabulary) {
        return attribute + " was not read, since " + vocabulary.spell(Jndi.ATTRIBUTES) + " names only "
                + String.join(",", named) + "; add it there";
    }
}
