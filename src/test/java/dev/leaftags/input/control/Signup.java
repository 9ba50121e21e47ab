package dev.leaftags.input.control;

import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A form's bean with a property for each kind of control. */
public record Signup(
        @NotBlank @Size(min = 2, max = 40) String firstName,
        @NotBlank @Email String email,
        @Size(min = 8, max = 64) String password,
        @Min(1) Integer seats,
        @NotNull LocalDate start,
        @NotNull Plan plan,
        @NotEmpty List<String> topics,
        @NotBlank String country,
        @Size(min = 10, max = 500) String note,
        @AssertTrue boolean terms,
        String city,
        Integer volume,
        String colour,
        String photo,
        List<@Valid Guest> guests) {

    public enum Plan {
        FREE,
        TEAM
    }

    public record Guest(@NotBlank String name, @Min(18) Integer age) {}

    static final String VALID =
            "firstName=Ada&email=a@example.com&password=12345678&seats=1&start=2026-01-02&plan=FREE&topics=a&country=ch&note=0123456789&terms=true";

    static Signup empty() {
        return of(null, null, null);
    }

    static Signup of(Plan plan, List<String> topics, String country) {
        return new Signup(
                null,
                null,
                null,
                null,
                null,
                plan,
                topics,
                country,
                null,
                false,
                null,
                null,
                null,
                null,
                List.of(new Guest("A", 20), new Guest("B", 30)));
    }

    /** Returns a valid post with some fields replaced or added. */
    static String post(String changes) {
        Set<String> names =
                Stream.of(changes.split("&")).map(pair -> pair.split("=")[0]).collect(Collectors.toSet());
        return Stream.concat(
                        Stream.of(VALID.split("&")).filter(pair -> !names.contains(pair.split("=")[0])),
                        Stream.of(changes))
                .collect(Collectors.joining("&"))
                .replace("[", "%5B")
                .replace("]", "%5D");
    }
}
