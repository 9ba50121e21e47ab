package dev.leaftags.sample.web;

import dev.leaftags.sample.ldap.Finder;
import dev.leaftags.sample.ldap.PeopleWriter;
import dev.leaftags.sample.security.Access;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import javax.naming.ldap.LdapName;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.MapBindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Admins add, rename and delete people. The path variable is not called uid, or Spring would bind it to the form. */
@Controller
@RequestMapping("/admin/people")
class AdminController {
    private final Finder finder;
    private final PeopleWriter writer;
    private final Access access;

    AdminController(Finder finder, PeopleWriter writer, Access access) {
        this.access = access;
        this.finder = finder;
        this.writer = writer;
    }

    @GetMapping("/new")
    String showAdd(Model model) {
        model.addAttribute("names", Names.UNTOUCHED);
        return "names";
    }

    @PostMapping("/new")
    String add(
            @Valid @ModelAttribute Names names, BindingResult errors, Authentication user, RedirectAttributes flash) {
        return Saving.orElse("names", errors, () -> {
            if (!isValid(names, errors, null)) {
                return "names";
            }
            // Beside the admin's own entry is the one place that is known to hold people.
            LdapName own = Access.dnOf(user).orElseThrow();
            writer.add((LdapName) own.getPrefix(own.size() - 1), names.attributes());
            return done("Added.", List.of(), flash, Links.person(names.userName()));
        });
    }

    @GetMapping("/{current}/rename")
    String showRename(@PathVariable String current, Model model) {
        model.addAttribute("dn", PagesController.person(finder, current)).addAttribute("names", Names.UNTOUCHED);
        return "names";
    }

    @PostMapping("/{current}/rename")
    String rename(
            @PathVariable String current,
            @Valid @ModelAttribute Names names,
            BindingResult errors,
            RedirectAttributes flash) {
        return Saving.orElse("names", errors, () -> {
            LdapName dn = PagesController.person(finder, current);
            if (!isValid(names, errors, dn)) {
                return "names";
            }
            List<LdapName> stale = writer.rename(dn, names.attributes());
            access.signOut(dn);
            return done("Renamed.", stale, flash, Links.person(names.userName()));
        });
    }

    @GetMapping("/{current}/delete")
    String showDelete(@PathVariable String current, Model model) {
        model.addAttribute("dn", PagesController.person(finder, current));
        return "delete";
    }

    @PostMapping("/{current}/delete")
    String delete(@PathVariable String current, Authentication user, Model model, RedirectAttributes flash) {
        LdapName dn = PagesController.person(finder, current);
        BindingResult errors = new MapBindingResult(Map.of(), "deletion");
        model.addAttribute("dn", dn).addAllAttributes(errors.getModel());
        if (Access.owns(user, dn)) {
            errors.reject("self", "You cannot delete yourself. Ask another admin.");
            return "delete";
        }
        return Saving.orElse("delete", errors, () -> {
            access.signOut(dn);
            return done("Deleted.", writer.delete(dn), flash, "/people");
        });
    }

    private boolean isValid(Names names, BindingResult errors, @Nullable LdapName self) {
        if (!errors.hasFieldErrors("uid")
                && finder.people(names.userName()).stream().anyMatch(other -> !other.equals(self))) {
            errors.rejectValue("uid", "taken", "Someone else has this user name.");
        }
        return !errors.hasErrors();
    }

    private static String done(String notice, List<LdapName> stale, RedirectAttributes flash, String path) {
        flash.addFlashAttribute(
                "notice",
                stale.isEmpty()
                        ? notice
                        : notice + " These entries refused the change and still hold the old name: " + stale);
        return "redirect:" + path;
    }
}
