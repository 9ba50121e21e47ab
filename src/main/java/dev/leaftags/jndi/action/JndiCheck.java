package dev.leaftags.jndi.action;

import dev.leaftags.Slips;
import dev.leaftags.directory.filter.FilterTemplate;
import dev.leaftags.directory.name.DirectoryName;
import dev.leaftags.quote.Hole;
import dev.leaftags.template.Directives;
import dev.leaftags.template.Vocabulary;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;

/**
 * Reads the JNDI dialect's attributes as rendering does, as far as that needs no data and no server.
 */
public final class JndiCheck {
    private static final Set<Jndi> WITH_HOLES =
            EnumSet.of(Jndi.FILTER, Jndi.NAME, Jndi.FOLLOW, Jndi.FOLLOW_RESULTS, Jndi.SORT, Jndi.PAGE, Jndi.PAGE_SIZE);
    private static final Set<Jndi> VARIABLES = EnumSet.of(
            Jndi.USE_CONTEXT,
            Jndi.USE_DIR_CONTEXT,
            Jndi.LOOKUP,
            Jndi.RESULTS,
            Jndi.ID,
            Jndi.NAME_ID,
            Jndi.CLASS_ID,
            Jndi.OBJ_ID);
    private static final Set<Jndi> LOOPS = EnumSet.of(Jndi.SEARCH, Jndi.LIST, Jndi.FOR_EACH_ATTRIBUTE);

    private final Vocabulary<Jndi> vocabulary;

    public JndiCheck(String prefix) {
        this.vocabulary = new Vocabulary<>(Jndi.class, prefix, Slips.FAIL);
    }

    /**
     * Returns the variables that an element declares, or throws for its first mistake.
     *
     * @param meant gives the control that was meant by a hole which nothing fills
     */
    public List<String> read(
            ITemplateContext context, IProcessableElementTag tag, Function<String, Optional<String>> meant) {
        if (!vocabulary.standsOn(tag)) {
            return List.of();
        }
        Directives<Jndi> directives = vocabulary.read(context, tag);
        directives.readWritten(WITH_HOLES::contains);
        List<String> variables = new ArrayList<>();
        for (Jndi attribute : directives.present()) {
            variable(directives, attribute).ifPresent(variables::add);
            if (!directives.isComputed(attribute)) {
                readLiteral(directives, attribute);
            }
            for (Hole hole : holes(directives, attribute)) {
                if (hole instanceof Hole.Field field) {
                    meant.apply(field.name())
                            .ifPresent(control -> Holes.reportUnfilled(directives, attribute, field, control));
                }
            }
        }
        Selection.writtenAttributes(directives);
        Selection.writtenKeys(directives);
        return variables;
    }

    private static Optional<String> variable(Directives<Jndi> directives, Jndi attribute) {
        boolean follows = attribute == Jndi.FOLLOW || attribute == Jndi.FOLLOW_RESULTS;
        String text = follows ? Follow.parts(directives, attribute)[0] : directives.source(attribute);
        // A list may name only its children's parts, and a repeated value may have a status.
        boolean loop = LOOPS.contains(attribute) || attribute == Jndi.FOLLOW || attribute == Jndi.ID;
        boolean declares =
                follows || VARIABLES.contains(attribute) || (loop && !(attribute == Jndi.LIST && text.isEmpty()));
        return declares
                ? Optional.of(Variable.names(directives, attribute, text, loop).group(1))
                : Optional.empty();
    }

    private static void readLiteral(Directives<Jndi> directives, Jndi attribute) {
        switch (attribute) {
            case LOOKUP -> Lookup.requireName(directives);
            case TYPE -> Lookup.type(directives);
            case DEPTH -> Follow.depth(directives);
            case BY -> Follow.by(directives);
            case COUNT_LIMIT, TIME_LIMIT, BATCHSIZE -> directives.count(attribute);
            case CONTEXT -> ActionCall.refusePlainText(directives, attribute, Jndi.CONTEXT_REF);
            case OBJECT -> ActionCall.refusePlainText(directives, attribute, Jndi.REF);
            case ENV -> ActionCall.refusePlainText(directives, attribute, Jndi.ENV_REF);
            case PAGE, PAGE_SIZE ->
                Paging.fieldHole(directives, attribute)
                        .ifPresentOrElse(
                                field -> Paging.fallback(directives, attribute, field),
                                () -> directives.count(attribute));
            default -> {}
        }
    }

    private static List<? extends Hole> holes(Directives<Jndi> directives, Jndi attribute) {
        return switch (attribute) {
            case FILTER -> directives.parse(attribute, FilterTemplate::parse).holes();
            case NAME -> directives.parse(attribute, DirectoryName::parse).holes();
            case SORT, PAGE, PAGE_SIZE ->
                Paging.fieldHole(directives, attribute).stream().toList();
            default -> List.of();
        };
    }
}
