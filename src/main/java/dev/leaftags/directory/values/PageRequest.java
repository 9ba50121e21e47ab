package dev.leaftags.directory.values;

/**
 * The part of a search's entries to show. It is no part of the query, so all pages and orders share one cached read.
 *
 * @param pageSize the entries on a page; 0 for all on one
 */
public record PageRequest(Sort sort, int page, int pageSize) {}
