package dev.leaftags.docs;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import java.math.BigDecimal;

@Entity
public class Leg {
    @Id
    @GeneratedValue
    Long id;

    String city;
    BigDecimal km;
}
