package dev.leaftags.sample.web;

import dev.leaftags.sample.embedded.EmbeddedDirectory;
import dev.leaftags.sample.ldap.Kinds;
import dev.leaftags.sample.security.Access;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** What every page may use. */
@ControllerAdvice
class PageModel {
    private final Access access;
    private final @Nullable EmbeddedDirectory embedded;

    PageModel(Access access, Optional<EmbeddedDirectory> embedded) {
        this.access = access;
        this.embedded = embedded.orElse(null);
    }

    @ModelAttribute
    void fill(Model model, HttpServletRequest request, @Nullable Authentication user) {
        model.addAttribute("isPerson", Kinds.PERSON)
                .addAttribute("isGroup", Kinds.GROUP)
                .addAttribute("links", new Links(request))
                .addAttribute("embedded", embedded != null)
                .addAttribute("invented", embedded != null && embedded.isInvented())
                .addAttribute("me", user == null ? null : user.getName())
                .addAttribute("admin", showsAdminLinks(user));
    }

    private boolean showsAdminLinks(@Nullable Authentication user) {
        try {
            return access.isAdmin(user);
        } catch (org.springframework.ldap.NamingException | org.springframework.dao.DataAccessException down) {
            // The page that says the directory is down needs this model too.
            return false;
        }
    }
}
