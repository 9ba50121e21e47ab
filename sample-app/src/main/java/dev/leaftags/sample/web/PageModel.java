package dev.leaftags.sample.web;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Results;
import dev.leaftags.sample.embedded.EmbeddedDirectory;
import dev.leaftags.sample.ldap.People;
import dev.leaftags.sample.ldap.PeopleWriter;
import dev.leaftags.sample.ldap.Server;
import dev.leaftags.sample.ldap.Settings;
import dev.leaftags.sample.security.Access;
import dev.leaftags.sample.security.Account;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.thymeleaf.context.LazyContextVariable;

/** What every page may use. What needs the directory is read only if a page asks. */
@ControllerAdvice
class PageModel {
    private final Access access;
    private final Server server;
    private final People people;
    private final PeopleWriter writer;
    private final Settings settings;
    private final Optional<EmbeddedDirectory> embedded;

    PageModel(
            Access access,
            Server server,
            People people,
            PeopleWriter writer,
            Settings settings,
            Optional<EmbeddedDirectory> embedded) {
        this.access = access;
        this.server = server;
        this.people = people;
        this.writer = writer;
        this.settings = settings;
        this.embedded = embedded;
    }

    @ModelAttribute
    void fill(Model model, HttpServletRequest request, @Nullable Authentication user) {
        model.addAttribute("site", settings.title())
                .addAttribute("address", Address.of(request))
                .addAttribute("links", new Links(request, server, people, writer.photosChanged()))
                .addAttribute("embedded", embedded.isPresent())
                .addAttribute(
                        "invented",
                        embedded.filter(EmbeddedDirectory::isInvented).isPresent())
                .addAttribute("me", Account.of(user).orElse(null))
                .addAttribute("m", lazily(server::mapping))
                .addAttribute("everyone", lazily(this::everyone))
                .addAttribute("whyNobody", lazily(people::whyNobody))
                .addAttribute("admin", lazily(() -> access.seemsAdmin(user)));
    }

    /** Only suggestions come from here, so a form works without them. */
    private Results everyone() {
        try {
            return people.everyone();
        } catch (DirectoryException down) {
            return Results.failed(String.valueOf(down.getMessage()));
        }
    }

    private static LazyContextVariable<Object> lazily(Supplier<Object> value) {
        return new LazyContextVariable<>() {
            @Override
            protected Object loadValue() {
                return value.get();
            }
        };
    }
}
