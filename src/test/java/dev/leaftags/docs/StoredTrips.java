package dev.leaftags.docs;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.transaction.annotation.EnableTransactionManagement;

/** The manual's service on Hibernate and H2. Trip 1 has the legs A, B and C, and trip 2 has the leg X. */
final class StoredTrips implements AutoCloseable {
    private final AnnotationConfigApplicationContext application =
            new AnnotationConfigApplicationContext(Database.class, TripService.class, TripController.class);

    @EnableTransactionManagement
    static class Database {
        @Bean
        LocalContainerEntityManagerFactoryBean entityManagerFactory() {
            LocalContainerEntityManagerFactoryBean factory = new LocalContainerEntityManagerFactoryBean();
            factory.setDataSource(
                    new DriverManagerDataSource("jdbc:h2:mem:trips;DB_CLOSE_DELAY=-1;LOCK_TIMEOUT=10000"));
            factory.setManagedTypes(PersistenceManagedTypes.of(Trip.class.getName(), Leg.class.getName()));
            factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
            factory.setJpaPropertyMap(Map.of("hibernate.hbm2ddl.auto", "create-drop"));
            return factory;
        }

        @Bean
        JpaTransactionManager transactionManager(EntityManagerFactory factory) {
            return new JpaTransactionManager(factory);
        }
    }

    TripController controller() {
        return application.getBean(TripController.class);
    }

    private <T> T inTransaction(Function<EntityManager, T> work) {
        try (EntityManager entities =
                application.getBean(EntityManagerFactory.class).createEntityManager()) {
            entities.getTransaction().begin();
            T result = work.apply(entities);
            entities.getTransaction().commit();
            return result;
        }
    }

    void reset() {
        inTransaction(entities -> {
            entities.createQuery("from Trip", Trip.class).getResultList().forEach(entities::remove);
            entities.flush();
            entities.persist(trip(1, "A", "B", "C"));
            entities.persist(trip(2, "X"));
            return null;
        });
    }

    private static Trip trip(long id, String... cities) {
        Trip trip = new Trip();
        trip.id = id;
        trip.title = "Alps";
        for (String city : cities) {
            Leg leg = new Leg();
            leg.city = city;
            leg.km = BigDecimal.TEN;
            trip.legs.add(leg);
        }
        return trip;
    }

    List<Leg> legs(long trip) {
        return inTransaction(entities -> List.copyOf(entities.find(Trip.class, trip).legs));
    }

    /** Returns each leg of the first trip as its city and its distance. */
    List<String> summary() {
        return legs(1).stream()
                .map(leg -> leg.km == null
                        ? leg.city
                        : leg.city + " " + leg.km.stripTrailingZeros().toPlainString())
                .toList();
    }

    long countOfAllLegs() {
        return inTransaction(entities ->
                entities.createQuery("select count(*) from Leg", Long.class).getSingleResult());
    }

    @Override
    public void close() {
        application.close();
    }
}
