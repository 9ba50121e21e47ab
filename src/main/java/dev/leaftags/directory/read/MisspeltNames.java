package dev.leaftags.directory.read;

import dev.leaftags.directory.Directory;
import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.name.AttributeIds;
import dev.leaftags.directory.name.Schema;
import dev.leaftags.support.BoundedCache;
import dev.leaftags.support.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** Finds the attributes and object classes that a server's schema lacks, while it has nearly that name. Thread-safe. */
public final class MisspeltNames {
    private static final int MOST_NAMES = 5_000;

    private static final Pattern WORD = Pattern.compile("[A-Za-z][\\w;-]*");

    private final Function<Directory, Schema> schemas;

    /** A server is asked about a name only once, even if it does not answer. */
    private final BoundedCache<Question, Optional<String>> answers = new BoundedCache<>(MOST_NAMES);

    private record Question(String server, String name, boolean objectClass) {}

    MisspeltNames(Function<Directory, Schema> schemas) {
        this.schemas = schemas;
    }

    /** Returns whether a name can be misspelt. One that any usual server has is meant, even if this one lacks it. */
    public static boolean isUnusual(String name, boolean objectClass) {
        return !Schema.STANDARD.has(name, objectClass) && WORD.matcher(name).matches() && !name.equalsIgnoreCase("dn");
    }

    /** Returns what is wrong with a name, if anything is. */
    public Optional<String> problemWith(String name, boolean objectClass, Directory directory) {
        if (!isUnusual(name, objectClass)) {
            return Optional.empty();
        }
        Question question = new Question(directory.top().toString(), name, objectClass);
        Optional<String> known = answers.find(question);
        if (known == null) {
            known = ask(name, objectClass, directory.top());
            answers.put(question, known);
        }
        return known;
    }

    private Optional<String> ask(String name, boolean objectClass, Directory directory) {
        try {
            Schema schema = schemas.apply(directory);
            if (schema == Schema.STANDARD || schema.has(name, objectClass)) {
                return Optional.empty();
            }
            String type = AttributeIds.type(name);
            List<String> candidates = schema.names(objectClass).stream()
                    .filter(other -> !areRelatives(type, other.toLowerCase(Locale.ROOT)))
                    .toList();
            return Spelling.closest(type, candidates)
                    .map(meant -> "the server has no " + (objectClass ? "object class" : "attribute") + " \"" + name
                            + "\"; did you mean " + meant + "?");
        } catch (DirectoryException e) {
            LoggerFactory.getLogger(MisspeltNames.class)
                    .debug("The schema could not be read, so no name is checked", e);
            return Optional.empty();
        }
    }

    /** Names that differ by a number, or by a vendor's prefix as in {@code nsSshPublicKey}, are two names. */
    private static boolean areRelatives(String one, String other) {
        return one.replaceAll("[0-9]+", "0").equals(other.replaceAll("[0-9]+", "0"))
                || (Math.abs(one.length() - other.length()) > 1 && (one.endsWith(other) || other.endsWith(one)));
    }
}
