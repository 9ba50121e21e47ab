package dev.leaftags.input.oracle;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.hibernate.Hibernate;
import org.hibernate.SessionFactory;

/** A Hibernate entity as most are written: without {@code equals} or {@code toString}. */
@Entity
public class Owner {
    private static final SessionFactory DATABASE = start();

    @Id
    private Long number;

    private String name;

    private static SessionFactory start() {
        SessionFactory sessions = new org.hibernate.cfg.Configuration()
                .addAnnotatedClass(Owner.class)
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:owners;DB_CLOSE_DELAY=-1")
                .setProperty("hibernate.hbm2ddl.auto", "create")
                .buildSessionFactory();
        sessions.inTransaction(session -> session.createNativeMutationQuery(
                        "insert into Owner (number, name) values (1, 'Ada'), (2, 'Bo'), (3, 'Cy')")
                .executeUpdate());
        return sessions;
    }

    /** Returns a new instance on each call, as a converter outside the page's own session would. */
    public static Owner load(String number) {
        return number.isEmpty()
                ? null
                : DATABASE.fromSession(session -> session.find(Owner.class, Long.valueOf(number)));
    }

    /** Returns a proxy, as a lazy association holds one. */
    public static Owner lazy(long number) {
        return DATABASE.fromSession(session -> {
            Owner proxy = session.getReference(Owner.class, number);
            Hibernate.initialize(proxy);
            return proxy;
        });
    }

    public Long getNumber() {
        return number;
    }

    public String getName() {
        return name;
    }
}
