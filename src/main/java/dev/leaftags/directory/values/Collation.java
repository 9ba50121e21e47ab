package dev.leaftags.directory.values;

import dev.leaftags.support.BoundedCache;
import java.text.Collator;
import java.text.ParseException;
import java.text.RuleBasedCollator;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.springframework.util.ClassUtils;

/** Makes keys whose bytes sort as a locale sorts names: by ICU if it is on the class path, else by the JDK. */
final class Collation {
    private static final boolean ICU =
            ClassUtils.isPresent("com.ibm.icu.text.Collator", Collation.class.getClassLoader());

    /** Letters that Unicode does not decompose, each after its base letter. The JDK would put them after z. */
    private static final List<String> STROKED = List.of("lłŁ", "dđĐ", "oøØ", "hħĦ", "tŧŦ", "iı", "nŋŊ", "eəƏ");

    private static final Function<String, RuleBasedCollator> MENDED = BoundedCache.of(Collation::mend);

    private Collation() {}

    /** Returns a function for one thread. */
    static Function<String, byte[]> of(Locale locale) {
        return ICU ? Icu.keys(locale) : ofJdk(locale);
    }

    static Function<String, byte[]> ofJdk(Locale locale) {
        Collator collator = (Collator) MENDED.apply(locale.getLanguage()).clone();
        return text -> collator.getCollationKey(text).toByteArray();
    }

    private static RuleBasedCollator mend(String language) {
        String given = ((RuleBasedCollator) Collator.getInstance(Locale.forLanguageTag(language))).getRules();
        // The JDK ignores spaces, which puts "Anna Bell" before "Ann Young".
        StringBuilder rules = new StringBuilder(given.replace("<'_'", "<' '<'_'"));
        for (String letters : STROKED) {
            if (given.indexOf(letters.charAt(1)) < 0) {
                rules.append('&')
                        .append(Character.toUpperCase(letters.charAt(0)))
                        .append(';')
                        .append(String.join(",", letters.substring(1).split("")));
            }
        }
        try {
            RuleBasedCollator collator = new RuleBasedCollator(rules.toString());
            collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
            return collator;
        } catch (ParseException e) {
            throw new IllegalStateException("The JDK refuses its own rules for " + language, e);
        }
    }

    /** This class stands apart, because ICU is optional. */
    private static final class Icu {
        static Function<String, byte[]> keys(Locale locale) {
            com.ibm.icu.text.Collator collator = com.ibm.icu.text.Collator.getInstance(locale);
            collator.setDecomposition(com.ibm.icu.text.Collator.CANONICAL_DECOMPOSITION);
            com.ibm.icu.text.RawCollationKey key = new com.ibm.icu.text.RawCollationKey();
            return text -> Arrays.copyOf(collator.getRawCollationKey(text, key).bytes, key.size);
        }
    }
}
