package dev.leaftags.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Invented directory data that fits the standard schema. */
public final class Company {
    public static final String BASE = "dc=example,dc=com";
    public static final String ADA = "uid=ada,ou=people," + BASE;
    public static final String PASSWORD = "invented-secret";

    private Company() {}

    public static String small() {
        try (InputStream in = Company.class.getResourceAsStream("/company.ldif")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Adds {@code ou=staff}, where person {@code n} is in team {@code n / 200}, and {@code ou=bosses}, where their 200
     * managers are spread over ten branches.
     */
    public static String withStaff(int people) {
        StringBuilder ldif =
                new StringBuilder(small()).append(unit("staff", BASE)).append(unit("bosses", BASE));
        for (int branch = 0; branch < 10; branch++) {
            ldif.append(unit("b" + branch, "ou=bosses," + BASE));
        }
        for (int n = 0; n < 200; n++) {
            ldif.append("\ndn: %s\nobjectClass: inetOrgPerson\nuid: boss%d\ncn: Boss %2$d\nsn: Boss\n"
                    .formatted(boss(n), n));
        }
        for (int n = 0; n < people; n++) {
            ldif.append("""

                    dn: uid=s%1$d,ou=staff,%2$s
                    objectClass: inetOrgPerson
                    uid: s%1$d
                    cn: Staff %1$d
                    sn: Name%3$06d
                    mail: s%1$d@example.com
                    telephoneNumber: +1 555 %1$d
                    departmentNumber: team%4$d
                    manager: %5$s
                    """.formatted(n, BASE, n * 7919L % 999_983, n / 200, boss(n % 200)));
        }
        return ldif.toString();
    }

    private static String boss(int n) {
        return "uid=boss%d,ou=b%d,ou=bosses,%s".formatted(n, n % 10, BASE);
    }

    private static String unit(String name, String parent) {
        return "\ndn: ou=%s,%s\nobjectClass: organizationalUnit\nou: %1$s\n".formatted(name, parent);
    }
}
