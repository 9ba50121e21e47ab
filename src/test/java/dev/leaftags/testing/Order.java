package dev.leaftags.testing;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.springframework.format.annotation.DateTimeFormat;

/** A bean with a property of every kind. */
public class Order {
    public enum Grade {
        LOW,
        HIGH {
            @Override
            public String toString() {
                return "Very high";
            }
        }
    }

    public static class Address {
        @NotBlank
        private String city;

        public String getCity() {
            return city;
        }

        public void setCity(String city) {
            this.city = city;
        }
    }

    @NotBlank(message = "Give a <name>")
    private String name;

    private String note;
    private String token;

    @Min(value = 0, message = "Too few")
    private int qty;

    private BigDecimal price;
    private boolean gift;
    private Grade grade;
    private LocalDate day;

    @DateTimeFormat(pattern = "dd.MM.yyyy")
    private LocalDate due;

    private LocalDateTime start;
    private List<String> tags;
    private List<Grade> grades;
    private int[] sizes;

    @Valid
    private Address address;

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getNote() {
        return note;
    }

    public void setNote(String note) {
        this.note = note;
    }

    public String getToken() {
        return token;
    }

    public void setToken(String token) {
        this.token = token;
    }

    public int getQty() {
        return qty;
    }

    public void setQty(int qty) {
        this.qty = qty;
    }

    public BigDecimal getPrice() {
        return price;
    }

    public void setPrice(BigDecimal price) {
        this.price = price;
    }

    public boolean isGift() {
        return gift;
    }

    public void setGift(boolean gift) {
        this.gift = gift;
    }

    public Grade getGrade() {
        return grade;
    }

    public void setGrade(Grade grade) {
        this.grade = grade;
    }

    public LocalDate getDay() {
        return day;
    }

    public void setDay(LocalDate day) {
        this.day = day;
    }

    public LocalDate getDue() {
        return due;
    }

    public void setDue(LocalDate due) {
        this.due = due;
    }

    public LocalDateTime getStart() {
        return start;
    }

    public void setStart(LocalDateTime start) {
        this.start = start;
    }

    public List<String> getTags() {
        return tags;
    }

    public void setTags(List<String> tags) {
        this.tags = tags;
    }

    public List<Grade> getGrades() {
        return grades;
    }

    public void setGrades(List<Grade> grades) {
        this.grades = grades;
    }

    public int[] getSizes() {
        return sizes;
    }

    public void setSizes(int[] sizes) {
        this.sizes = sizes;
    }

    public Address getAddress() {
        return address;
    }

    public void setAddress(Address address) {
        this.address = address;
    }

    /** Returns an order in which every property is set. */
    public static Order filled() {
        Order order = new Order();
        order.name = "R&D &lt;É\" [[${1+1}]]";
        order.note = "first\r\nsecond";
        order.token = "a\"b";
        order.qty = 1234;
        order.price = new BigDecimal("1234567.50");
        order.gift = true;
        order.grade = Grade.HIGH;
        order.day = LocalDate.of(2026, 2, 3);
        order.due = LocalDate.of(2026, 4, 5);
        order.start = LocalDateTime.of(2026, 2, 3, 4, 5, 6);
        order.tags = new ArrayList<>(List.of("R&D", "b"));
        order.grades = new ArrayList<>(List.of(Grade.LOW, Grade.HIGH));
        order.sizes = new int[] {1, 3};
        order.address = new Address();
        order.address.city = "Zürich";
        return order;
    }
}
