package dev.leaftags.directory;

/**
 * The part of a search's entries to show. It is no part of the query, so all views share one cached read.
 *
 * @param pageSize the entries on a page; 0 for all on one
 */
public record View(Sort sort, int page, int pageSize) {}
