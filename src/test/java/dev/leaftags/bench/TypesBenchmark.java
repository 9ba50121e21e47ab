package dev.leaftags.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leaftags.client.DirectoryClient;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.naming.Name;
import javax.naming.ldap.LdapName;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.ldap.core.LdapTemplate;
import org.springframework.ldap.odm.annotations.Attribute;
import org.springframework.ldap.odm.annotations.Id;
import org.springframework.ldap.pool2.factory.PooledContextSource;
import org.springframework.ldap.query.LdapQueryBuilder;

/** 5,000 people as objects of one class that is mapped for Spring LDAP, through one pool. */
@Warmup(iterations = 15, time = 2)
@Measurement(iterations = 10, time = 2)
public class TypesBenchmark extends InTurns {
    private static final String FILTER = IntStream.range(0, 25)
            .mapToObj(team -> "(departmentNumber=team" + team + ")")
            .collect(Collectors.joining("", "(|", ")"));

    @Param("list")
    public String work;

    private DirectoryClient client;
    private LdapTemplate ldap;

    @org.springframework.ldap.odm.annotations.Entry(objectClasses = "inetOrgPerson")
    public static final class Person {
        @Id
        Name id;

        String cn;
        String sn;
        List<String> mail;

        @Attribute(name = "telephoneNumber")
        String phone;
    }

    @Setup
    public void prepare() {
        PooledContextSource pool = DirectoryBenchmark.pool();
        client = DirectoryClient.create(pool);
        ldap = new LdapTemplate(pool);
        assertThat(first())
                .hasSize(5_000)
                .usingRecursiveComparison()
                .withEqualsForType(LdapName::equals, LdapName.class)
                .isEqualTo(second());
    }

    @Override
    List<Person> first() {
        return client.search("(&(objectClass=inetOrgPerson)" + FILTER + ")")
                .name("ou=staff")
                .list(Person.class);
    }

    @Override
    List<Person> second() {
        return ldap.find(LdapQueryBuilder.query().base("ou=staff").filter(FILTER), Person.class);
    }
}
