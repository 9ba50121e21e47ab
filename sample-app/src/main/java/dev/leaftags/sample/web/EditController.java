package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import dev.leaftags.sample.ldap.People;
import dev.leaftags.sample.ldap.PeopleWriter;
import dev.leaftags.sample.ldap.Refusal;
import dev.leaftags.sample.ldap.Server;
import dev.leaftags.sample.ldap.Settings;
import dev.leaftags.sample.security.Access;
import dev.leaftags.sample.security.Draft;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** People edit their own details, and admins anyone's. */
@Controller
@RequestMapping("/people/{key}/edit")
class EditController {
    private final Server server;
    private final People people;
    private final PeopleWriter writer;
    private final Access access;
    private final Settings settings;

    EditController(Server server, People people, PeopleWriter writer, Access access, Settings settings) {
        this.server = server;
        this.people = people;
        this.writer = writer;
        this.access = access;
        this.settings = settings;
    }

    @GetMapping
    String show(
            @ModelAttribute(binding = false) Address address,
            HttpServletRequest request,
            Authentication user,
            Model model) {
        Profile profile = stored(address.in(people), user, model);
        Draft.take(request).ifPresent(draft -> typed(profile, draft::get, model));
        if (request.getParameter(UploadLimit.PARAMETER) != null) {
            profile.errors.reject("large", Photos.TOO_LARGE);
        }
        return "edit";
    }

    private static Seen typed(Profile profile, Function<String, @Nullable String> parameters, Model model) {
        Seen seen = Seen.sent(profile.fields.keySet(), parameters);
        profile.fill(parameters);
        model.addAttribute("seen", seen);
        return seen;
    }

    @PostMapping
    String save(
            @ModelAttribute(binding = false) Address address,
            @ModelAttribute(binding = false) Links links,
            HttpServletRequest request,
            Authentication user,
            Model model,
            RedirectAttributes flash) {
        boolean admin = access.seemsAdmin(user);
        Profile profile = form(admin, model);
        Seen seen = typed(profile, request::getParameter, model);
        return Saving.orElse("edit", profile.errors, model, () -> {
            Entry person = address.in(people);
            model.addAttribute("p", person);
            if (admin || !isOwn(person)) {
                access.requireAdmin(user);
            }
            Map<String, String> changes = profile.changes(seen, person);
            String mail = server.mapping().of("mail");
            if (changes.containsKey(mail)
                    && !profile.errors.hasFieldErrors(mail)
                    && !changes.get(mail).isEmpty()
                    && people.isMailTaken(changes.get(mail), person)) {
                profile.errors.rejectValue(mail, "taken", "Someone else has this address.");
            }
            if (profile.errors.hasErrors()) {
                return "edit";
            }
            String page = links.path(person, "");
            writer.update(person, changes);
            flash.addFlashAttribute(
                    "notice", Access.owns(person) ? "Your details are saved." : "The details are saved.");
            return "redirect:" + page;
        });
    }

    @PostMapping("/photo")
    String photo(
            @ModelAttribute(binding = false) Address address,
            @ModelAttribute(binding = false) Links links,
            @RequestParam(required = false) @Nullable MultipartFile photo,
            @RequestParam(defaultValue = "false") boolean remove,
            Authentication user,
            Model model,
            RedirectAttributes flash)
            throws IOException {
        Entry person = address.in(people);
        Profile profile = stored(person, user, model);
        if (!profile.photo) {
            throw new org.springframework.security.access.AccessDeniedException("The photo is not editable");
        }
        byte[] sent = photo == null ? new byte[0] : photo.getBytes();
        return Saving.orElse("edit", profile.errors, model, () -> {
            if (!remove && (sent.length == 0 || sent.length > Photos.MOST_MEGABYTES << 20)) {
                throw new Refusal(Photos.TOO_LARGE, false);
            }
            String page = links.path(person, "");
            writer.setPhoto(person, remove ? null : Photos.toStore(sent));
            flash.addFlashAttribute("notice", remove ? "The photo is removed." : "The photo is saved.");
            return "redirect:" + page;
        });
    }

    /** Returns whether someone may edit an entry without being an admin. */
    private boolean isOwn(Entry person) {
        return Access.owns(person) && !settings.editable().isEmpty();
    }

    /** Returns the form with a person's stored values, for a user who may edit them. */
    private Profile stored(Entry person, Authentication user, Model model) {
        boolean admin = access.isAdmin(user);
        if (!admin && !isOwn(person)) {
            throw new org.springframework.security.access.AccessDeniedException("Not an admin");
        }
        model.addAttribute("p", person);
        Profile profile = form(admin, model);
        profile.fill(person::get);
        model.addAttribute("seen", Seen.of(profile.fields.keySet(), person::get));
        return profile;
    }

    private Profile form(boolean admin, Model model) {
        Profile profile = new Profile(
                Stream.concat(admin ? Profile.USUAL.stream() : Stream.empty(), settings.editable().stream())
                        .toList(),
                server.mapping());
        model.addAttribute("form", profile)
                .addAttribute("megabytes", Photos.MOST_MEGABYTES)
                .addAllAttributes(profile.errors.getModel());
        return profile;
    }
}
