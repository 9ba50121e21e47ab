package dev.leaftags.check;

import dev.leaftags.check.Meaning.Evidence;
import dev.leaftags.check.Meaning.Root;
import dev.leaftags.input.page.FieldChecks;
import dev.leaftags.value.PropertyValue;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a field's name is a mistake. A name in a fragment is met once for each caller, and once on its own, and
 * it keeps the weightiest of those verdicts.
 */
final class Verdicts {

    /** The kinds of verdict, from the lightest. */
    private enum Weight {
        SKIPPED,
        /** This is a mistake unless another passage finds the name. */
        DOUBTED,
        FOUND,
        WRONG
    }

    /** A name is told by the place at which it is written, which for a fragment's argument is the call. */
    private record Key(Place origin, String name) {}

    /**
     * What one passage makes of a name.
     *
     * @param provisionalFor for a name that is skipped for want of a caller, the place where it is used; else null
     */
    private record Verdict(
            Weight weight,
            Place place,
            String text,
            @Nullable Place provisionalFor) {

        Verdict(Weight weight, Place place, String text) {
            this(weight, place, text, null);
        }

        boolean outweighs(Verdict other) {
            return weight == other.weight
                    ? provisionalFor == null && other.provisionalFor != null
                    : weight.compareTo(other.weight) > 0;
        }
    }

    private final CheckRun run;
    private final Map<Key, Verdict> verdicts = new LinkedHashMap<>();

    private final Set<Place> reachedByACall = new HashSet<>();

    Verdicts(CheckRun run) {
        this.run = run;
    }

    /** Judges a name that must be a path to a property. */
    void judgePath(WrittenName name, Root start, NameScope scope) {
        boolean mayBeLeftOut = scope.conditional
                && name.literals().stream().anyMatch(one -> one.text().isEmpty());
        if (name.isNoPath() && !mayBeLeftOut && start.classes().stream().noneMatch(DeclaredProperties::takesAnyName)) {
            keep(
                    name,
                    scope,
                    new Verdict(Weight.WRONG, name.originOf(name.name()), FieldChecks.describeNoPath(name.name())));
        } else {
            judge(name, start, scope, FieldChecks::describe);
        }
    }

    /**
     * Judges a name.
     *
     * @param wording says what is wrong with a name that the bean lacks, or gives null if it need not be the bean's
     */
    void judge(
            WrittenName name, Root start, NameScope scope, Function<PropertyValue.Missing, @Nullable String> wording) {
        DeclaredProperties.Reading reading = run.properties.read(start.at(name.name()));
        PropertyValue.Missing missing = reading.missing();
        if (missing != null) {
            keep(name, scope, onMissing(name, start, scope, missing, wording.apply(missing)));
        } else if (reading.found()) {
            keep(name, scope, new Verdict(Weight.FOUND, name.place(), ""));
        } else {
            keep(name, scope, skip(name, reading.whyUnknown(), scope));
        }
    }

    private Verdict onMissing(
            WrittenName name, Root start, NameScope scope, PropertyValue.Missing missing, @Nullable String problem) {
        String excuse =
                problem == null ? "it may belong to a control without a bean" : excuse(name, start, missing, scope);
        if (excuse != null) {
            return skip(name, missing.owner() + " has no property \"" + missing.name() + "\", but " + excuse, scope);
        }
        boolean certain =
                start.evidence() == Evidence.DECLARED || (start.evidence() == Evidence.TRACED && !scope.conditional);
        Place origin = name.originOf(missing.name());
        return new Verdict(
                certain ? Weight.WRONG : Weight.DOUBTED, origin, problem + route(name, origin, certain, scope));
    }

    /** Returns why a page may be right although its bean lacks a name; null if it cannot be. */
    private @Nullable String excuse(WrittenName name, Root start, PropertyValue.Missing missing, NameScope scope) {
        if (!run.properties.read(start).found()) {
            return "that lies in the path of an element around it";
        }
        if (scope.behindAFlag && !name.literals().isEmpty() && !DeclaredProperties.isNearMiss(missing)) {
            return "an argument of the call may switch it off";
        }
        if (start.evidence() == Evidence.DECLARED) {
            return null;
        }
        if (start.evidence() == Evidence.LIKELY && !DeclaredProperties.isNearMiss(missing)) {
            return "the page may get a bean of another class";
        }
        boolean another = scope.conditional
                && Stream.of(name.name(), start.at(name.name()).path())
                        .anyMatch(path -> run.properties
                                .read(run.views.anyBean().at(path))
                                .possible());
        return another ? "it stands under a condition, and another bean has it" : null;
    }

    /** Says how a finding's place is tied to the bean, where the place alone does not show it. */
    private String route(WrittenName name, Place origin, boolean certain, NameScope scope) {
        if (!origin.equals(name.place())) {
            return " The name is used in " + run.templates.pathOf(name.place().template()) + ".";
        }
        String page = scope.visit
                .withCallers()
                .reduce((inner, outer) -> outer)
                .orElseThrow()
                .template();
        return certain && !page.equals(origin.template())
                ? " The fragment is shown by " + run.templates.pathOf(page) + "."
                : "";
    }

    private static Verdict skip(WrittenName name, String reason, NameScope scope) {
        return new Verdict(
                Weight.SKIPPED,
                name.origin(),
                '"' + name.name() + "\" is not checked: " + reason,
                scope.visit.caller() == null || scope.lacksArguments ? name.place() : null);
    }

    private void keep(WrittenName name, NameScope scope, Verdict verdict) {
        if (scope.visit.caller() != null && verdict.provisionalFor == null) {
            reachedByACall.add(name.place());
        }
        verdicts.merge(new Key(name.origin(), name.name()), verdict, (old, next) -> next.outweighs(old) ? next : old);
    }

    /** Hands the mistakes and the skipped names to the findings, and returns how many names were checked. */
    int conclude() {
        int checked = 0;
        for (Verdict verdict : verdicts.values()) {
            if (verdict.weight != Weight.SKIPPED) {
                checked++;
                if (verdict.weight != Weight.FOUND) {
                    run.findings.add(verdict.place, verdict.text);
                }
            } else if (!reachedByACall.contains(verdict.provisionalFor)) {
                run.findings.skip(verdict.place, verdict.text);
            }
        }
        return checked;
    }
}
