package dev.leaftags.directory.filter;

import dev.leaftags.quote.Hole;
import dev.leaftags.support.Limit;
import java.util.List;
import java.util.regex.Pattern;

/** A clause followed by a plus: it must match for each word of its hole. */
record EachWord(FilterNode part, Hole hole) implements FilterNode {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\\p{Z},，、]+");

    @Override
    public Filled fill(FilterTemplate.Filling filling, boolean negated) {
        List<String> words = words(filling);
        Limit.WORDS.check(words.size());
        List<List<?>> each = words.isEmpty()
                ? List.of(List.of())
                : words.stream().<List<?>>map(List::of).toList();
        return Filled.combine(
                '&',
                each.stream().map(word -> part.fill(new FilterTemplate.Refilled(filling, unused -> word), negated)));
    }

    @Override
    public boolean isEmpty(FilterTemplate.Filling filling) {
        return words(filling).isEmpty();
    }

    private List<String> words(FilterTemplate.Filling filling) {
        return filling.values(hole).stream()
                .map(FilterValues::text)
                .flatMap(BETWEEN_WORDS::splitAsStream)
                .filter(word -> !word.isEmpty())
                .distinct()
                .limit(Limit.WORDS.most() + 1L)
                .toList();
    }
}
