package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import dev.leaftags.sample.ldap.EntryId;
import dev.leaftags.sample.ldap.People;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/**
 * How a request names a person: by the id if it has one, else by the DN, else by a user name that only one person has.
 *
 * @param key the path's variable, which is not called uid, or Spring would bind it to a form
 */
record Address(String key, @Nullable String dn, @Nullable EntryId id) {
    Entry in(People people) {
        List<Entry> found = id != null
                ? people.with(id).stream().toList()
                : dn != null ? people.at(dn).stream().toList() : people.named(key);
        if (found.size() != 1) {
            throw new ResponseStatusException(found.isEmpty() ? HttpStatus.NOT_FOUND : HttpStatus.CONFLICT);
        }
        return found.get(0);
    }

    /** Reads it from the path and the query. */
    static Address of(HttpServletRequest request) {
        Object variables =
                request.getAttribute(org.springframework.web.servlet.HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        return new Address(
                variables instanceof Map<?, ?> map ? Objects.toString(map.get("key"), "") : "",
                request.getParameter("dn"),
                EntryId.parse(request.getParameter("id")).orElse(null));
    }
}
