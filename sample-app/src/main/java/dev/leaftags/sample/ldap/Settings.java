package dev.leaftags.sample.ldap;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/** The {@code sample.*} properties, which the manual explains. */
@ConfigurationProperties("sample")
public record Settings(
        String title,
        String adminGroup,
        @DefaultValue Map<String, String> attributes,
        @DefaultValue("") String peopleFilter,
        @DefaultValue("") String peopleBase,
        @DefaultValue("") String groupsBase,
        @DefaultValue List<String> editable,
        boolean signInRequired,
        boolean startTls) {
    public static final String DEFAULT_ADMIN_GROUP = "cn=directory-admins,ou=groups";

    public Settings {
        for (String role : attributes.keySet()) {
            Assert.isTrue(
                    Mapping.STANDARD.containsKey(role),
                    () -> "There is no sample.attributes." + role + "; use one of "
                            + new TreeSet<>(Mapping.STANDARD.keySet()));
        }
        Stream.concat(attributes.values().stream(), editable.stream())
                .forEach(name -> Assert.isTrue(
                        name.matches("[A-Za-z][A-Za-z0-9;-]*"), () -> '"' + name + "\" is no attribute's name"));
        String login = attributes.getOrDefault("login", "uid");
        for (String role : editable) {
            String name = attributes.getOrDefault(role, Mapping.STANDARD.getOrDefault(role, role));
            // Whoever may set their own user name may take an admin's.
            Assert.isTrue(
                    !name.matches("(?i)uid|userid|sAMAccountName|userPrincipalName|objectClass|userPassword|unicodePwd")
                            && !name.equalsIgnoreCase(login),
                    () -> "People cannot change their own " + name + "; take " + role + " out of sample.editable");
        }
    }
}
