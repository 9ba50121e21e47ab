package dev.leaftags.input.link;

import dev.leaftags.input.element.In;
import dev.leaftags.template.Vocabulary;

/** Reports a guess about later elements that turned out wrong, as a slip of one element. */
@FunctionalInterface
interface WrongGuess {
    void report(String problem, String otherCure);

    static String message(String problem, String otherCure, Vocabulary<In> vocabulary) {
        return problem + "; wrap both in " + vocabulary.spell(In.FORM) + otherCure;
    }
}
