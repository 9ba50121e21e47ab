package dev.leaftags.sample.web;

import dev.leaftags.directory.DirectoryException;
import dev.leaftags.directory.Entry;
import dev.leaftags.sample.ldap.Mapping;
import dev.leaftags.sample.ldap.People;
import dev.leaftags.sample.ldap.PeopleWriter;
import dev.leaftags.sample.ldap.Refusal;
import dev.leaftags.sample.ldap.Server;
import dev.leaftags.sample.security.Access;
import dev.leaftags.sample.security.Draft;
import dev.leaftags.sample.security.SessionCheck;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.MapBindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Admins add, rename and delete people. Each write asks the directory again who is one. */
@Controller
@RequestMapping("/admin/people")
class AdminController {
    private final Server server;
    private final People people;
    private final PeopleWriter writer;
    private final Access access;

    AdminController(Server server, People people, PeopleWriter writer, Access access) {
        this.server = server;
        this.people = people;
        this.writer = writer;
        this.access = access;
    }

    @GetMapping("/new")
    String showAdd(HttpServletRequest request, Model model) {
        model.addAttribute("names", Names.of(Draft.take(request).orElse(Map.of())))
                .addAttribute("home", people.home());
        return "names";
    }

    @PostMapping("/new")
    String add(
            @Valid @ModelAttribute Names names,
            BindingResult errors,
            @ModelAttribute(binding = false) Links links,
            Authentication user,
            Model model,
            RedirectAttributes flash) {
        return Saving.orElse("names", errors, model, () -> {
            access.requireAdmin(user);
            Map<String, String> values = Names.byRole(names.byField());
            return isValid(values, errors, null) ? done(writer.add(values), links, flash) : "names";
        });
    }

    @GetMapping("/{key}/rename")
    String showRename(@ModelAttribute(binding = false) Address address, HttpServletRequest request, Model model) {
        Names stored = Names.of(person(address, model), server.mapping());
        Set<String> fields = stored.byField().keySet();
        Optional<Map<String, String>> draft = Draft.take(request);
        model.addAttribute("names", draft.map(Names::of).orElse(stored))
                .addAttribute(
                        "seen",
                        draft.map(values -> Seen.sent(fields, values::get))
                                .orElse(Seen.of(fields, stored.byField()::get)));
        return "names";
    }

    @PostMapping("/{key}/rename")
    String rename(
            @ModelAttribute(binding = false) Address address,
            @Valid @ModelAttribute Names names,
            BindingResult errors,
            @RequestParam(defaultValue = "false") boolean anyway,
            @ModelAttribute(binding = false) Links links,
            HttpServletRequest request,
            Model model,
            RedirectAttributes flash) {
        Seen seen = Seen.sent(names.byField().keySet(), request::getParameter);
        model.addAttribute("seen", seen);
        return Saving.orElse("names", errors, model, () -> {
            Authentication user = (Authentication) request.getUserPrincipal();
            access.requireAdmin(user);
            Entry person = person(address, model);
            Map<String, String> changed = Names.byRole(seen.changes(
                    names.byField(), Names.of(person, server.mapping()).byField()::get, errors));
            if (!isValid(changed, errors, person)) {
                return "names";
            }
            if (changed.isEmpty()) {
                return done(new PeopleWriter.Done(Mapping.dnOf(person), "Nothing was changed."), links, flash);
            }
            PeopleWriter.Done done = writer.rename(person, changed, anyway);
            if (Access.owns(person)) {
                SessionCheck.leave(request);
                access.signOut(person);
                flash.addFlashAttribute("notice", done.notice());
                return "redirect:/login?changed";
            }
            access.signOut(person);
            return done(done, links, flash);
        });
    }

    @GetMapping("/{key}/delete")
    String showDelete(@ModelAttribute(binding = false) Address address, HttpServletRequest request, Model model) {
        Draft.take(request)
                .ifPresent(draft -> model.addAttribute("notice", "Your session had ended, so nobody was deleted."));
        person(address, model);
        deletion(model);
        return "delete";
    }

    @PostMapping("/{key}/delete")
    String delete(
            @ModelAttribute(binding = false) Address address,
            @RequestParam(defaultValue = "false") boolean anyway,
            Authentication user,
            Model model,
            RedirectAttributes flash) {
        return Saving.orElse("delete", deletion(model), model, () -> {
            access.requireAdmin(user);
            Entry person = person(address, model);
            if (Access.owns(person)) {
                throw new Refusal("You cannot delete yourself. Ask another admin.", false);
            }
            flash.addFlashAttribute("notice", writer.delete(person, anyway));
            access.signOut(person);
            return "redirect:/people";
        });
    }

    private static BindingResult deletion(Model model) {
        BindingResult errors = new MapBindingResult(Map.of(), "deletion");
        model.addAllAttributes(errors.getModel());
        return errors;
    }

    private Entry person(Address address, Model model) {
        Entry person = address.in(people);
        model.addAttribute("p", person);
        return person;
    }

    private boolean isValid(Map<String, String> changed, BindingResult errors, @Nullable Entry self) {
        String login = changed.get("login");
        if (login != null && !errors.hasFieldErrors("uid") && people.isTaken(login, self)) {
            errors.rejectValue("uid", "taken", "Someone else has this user name.");
        }
        return !errors.hasErrors();
    }

    private String done(PeopleWriter.Done done, Links links, RedirectAttributes flash) {
        flash.addFlashAttribute("notice", done.notice());
        try {
            return "redirect:"
                    + people.at(done.dn())
                            .map(person -> links.path(person, ""))
                            .orElse("/browse?dn=" + Links.encode(done.dn().toString()));
        } catch (DirectoryException down) {
            // The change is made, so this must not look like its failure.
            return "redirect:/people";
        }
    }
}
