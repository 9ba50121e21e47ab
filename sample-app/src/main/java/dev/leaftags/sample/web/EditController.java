package dev.leaftags.sample.web;

import dev.leaftags.sample.ldap.Finder;
import dev.leaftags.sample.ldap.PeopleWriter;
import dev.leaftags.sample.security.Access;
import jakarta.validation.Valid;
import javax.naming.ldap.LdapName;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A person edits their own entry. */
@Controller
@RequestMapping("/people/{uid}/edit")
class EditController {
    private final Finder finder;
    private final PeopleWriter writer;

    EditController(Finder finder, PeopleWriter writer) {
        this.finder = finder;
        this.writer = writer;
    }

    @GetMapping
    String show(@PathVariable String uid, Authentication user, Model model) {
        model.addAttribute("dn", own(uid, user)).addAttribute("profile", Profile.UNTOUCHED);
        return "edit";
    }

    @PostMapping
    String save(
            @PathVariable String uid,
            @Valid @ModelAttribute Profile profile,
            BindingResult errors,
            Authentication user,
            RedirectAttributes flash) {
        return Saving.orElse("edit", errors, () -> {
            LdapName dn = own(uid, user);
            if (errors.hasErrors()) {
                return "edit";
            }
            writer.update(dn, profile.changes());
            flash.addFlashAttribute("notice", "Your details are saved.");
            return "redirect:/people/{uid}";
        });
    }

    private LdapName own(String uid, Authentication user) {
        LdapName dn = PagesController.person(finder, uid);
        if (!Access.owns(user, dn)) {
            throw new AccessDeniedException("Not the signed-in person's entry");
        }
        return dn;
    }
}
