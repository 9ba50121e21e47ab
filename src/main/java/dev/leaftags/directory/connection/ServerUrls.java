package dev.leaftags.directory.connection;

import dev.leaftags.directory.name.LdapNames;
import java.net.InetAddress;
import java.net.URL;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.naming.NamingException;
import javax.naming.ldap.LdapName;
import org.springframework.util.PatternMatchUtils;
import org.springframework.util.StringUtils;

/** The servers that a computed URL may name. */
public final class ServerUrls {
    private static final Pattern URL = Pattern.compile(
            "(?<scheme>[a-z][a-z0-9+.-]*)://(?<host>[a-z0-9._*-]+|\\[[0-9a-f:.]+])(?::(?<port>[0-9]{1,5}|\\*))?(?:/(?<path>[^?#]*))?");
    private static final Map<String, String> PORTS = Map.of("ldap", "389", "ldaps", "636", "dns", "53");

    private final List<Url> allowed;

    private record Url(String scheme, String host, String port, String path) {

        static Optional<Url> parse(String text) {
            Matcher url = URL.matcher(text.toLowerCase(Locale.ROOT));
            if (!url.matches()) {
                return Optional.empty();
            }
            String scheme = url.group("scheme");
            String port = Objects.toString(url.group("port"), PORTS.getOrDefault(scheme, ""));
            return Optional.of(new Url(scheme, url.group("host"), port, Objects.toString(url.group("path"), "")));
        }

        boolean admits(Url other) {
            return scheme.equals(other.scheme)
                    && PatternMatchUtils.simpleMatch(host, other.host)
                    && PatternMatchUtils.simpleMatch(port, other.port)
                    && (path.isEmpty() || path.equals(other.path) || isBelow(other.path));
        }

        private boolean isBelow(String otherPath) {
            LdapName base = LdapNames.parse(path);
            LdapName other = LdapNames.parse(otherPath);
            return base != null && other != null && LdapNames.isWithin(other, base);
        }
    }

    /** Takes URLs whose host or port may hold a star, or throws {@link IllegalArgumentException}. */
    public ServerUrls(List<String> patterns) {
        this.allowed = patterns.stream()
                .map(pattern -> Url.parse(pattern.strip())
                        .orElseThrow(() -> new IllegalArgumentException("The allowed URL \"" + withoutUserInfo(pattern)
                                + "\" is malformed; write it as in ldaps://*.example.com:636")))
                .toList();
    }

    /** Returns whether every URL in a list of replicas is allowed. */
    public boolean admit(String urls) {
        List<String> each = split(urls);
        return !each.isEmpty()
                && each.stream()
                        .allMatch(text -> Url.parse(text)
                                .filter(url -> allowed.stream().anyMatch(pattern -> pattern.admits(url)))
                                .isPresent());
    }

    /** Looks up the first server's name within the deadline. No timeout of JNDI's covers that, and the JVM keeps the answer. */
    static void resolve(List<String> urls, Deadline deadline) throws NamingException {
        String host =
                urls.stream().findFirst().flatMap(Url::parse).map(Url::host).orElse("");
        if (!host.matches("|localhost|[0-9.]+|\\[.*")) {
            BackgroundThreads.await(
                    deadline.remaining(),
                    () -> {
                        try {
                            return InetAddress.getAllByName(host).length;
                        } catch (UnknownHostException leftToTheProvider) {
                            return 0;
                        }
                    },
                    late -> {});
        }
    }

    /** Returns a text that is the same for all URLs of one server, with or without its default port. */
    static String serverOf(String url) {
        return Url.parse(url)
                .map(parsed -> parsed.scheme + "://" + parsed.host + ":" + parsed.port)
                .orElse(url);
    }

    static List<String> split(String urls) {
        return List.of(StringUtils.tokenizeToStringArray(urls, " \t\r\n"));
    }

    /** Hides whatever stands between a URL's scheme and an at sign. */
    public static String withoutUserInfo(String text) {
        return text.replaceAll("://[^/\\s]*@", "://");
    }
}
