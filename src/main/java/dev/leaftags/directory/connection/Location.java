package dev.leaftags.directory.connection;

import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import javax.naming.ldap.LdapName;

/** The servers that a source leads to, which are replicas of each other, and the base that it reads below. */
public record Location(Set<String> servers, LdapName base) {
    public static Location of(String urls, LdapName base) {
        return new Location(
                ServerUrls.split(urls).stream().map(ServerUrls::serverOf).collect(Collectors.toSet()), base);
    }

    public boolean sharesServerWith(Location other) {
        return !Collections.disjoint(servers, other.servers);
    }
}
