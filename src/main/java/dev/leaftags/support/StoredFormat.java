package dev.leaftags.support;

/**
 * The version of what caches and sessions hold.
 *
 * <p>It is the {@code serialVersionUID} of every stored class and a part of every cache key. The names and fields of
 * those classes are the format, so a change to them needs a way to read the old one.
 */
public final class StoredFormat {
    public static final long VERSION = 1;

    private StoredFormat() {}
}
