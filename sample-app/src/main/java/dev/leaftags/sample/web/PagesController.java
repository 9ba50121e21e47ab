package dev.leaftags.sample.web;

import dev.leaftags.sample.ldap.Finder;
import dev.leaftags.sample.ldap.Kinds;
import dev.leaftags.sample.security.Access;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;

/** Routes to the pages that only read. Their templates do the reading. */
@Controller
class PagesController {
    private final Finder finder;

    PagesController(Finder finder) {
        this.finder = finder;
    }

    /** Returns the DN behind a person's address, or ends the request as not found. */
    static LdapName person(Finder finder, String uid) {
        return finder.people(uid).stream()
                .findFirst()
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }

    @GetMapping("/")
    String home() {
        return "redirect:/people";
    }

    @GetMapping("/people")
    String people() {
        return "people";
    }

    @GetMapping("/people/{uid}")
    String person(@PathVariable String uid, Model model, @Nullable Authentication user) {
        LdapName dn = person(finder, uid);
        model.addAttribute("dn", dn).addAttribute("own", Access.owns(user, dn));
        return "person";
    }

    @GetMapping("/groups")
    String groups() {
        return "groups";
    }

    @GetMapping("/group")
    String group(@RequestParam String dn) {
        if (!finder.matches(dn, Kinds.GROUP)) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND);
        }
        return "group";
    }

    @GetMapping("/browse")
    String browse() {
        return "browse";
    }

    @GetMapping("/login")
    String login() {
        return "login";
    }
}
