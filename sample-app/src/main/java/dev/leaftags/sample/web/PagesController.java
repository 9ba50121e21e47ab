package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import dev.leaftags.sample.ldap.Groups;
import dev.leaftags.sample.ldap.Mapping;
import dev.leaftags.sample.ldap.People;
import dev.leaftags.sample.ldap.PeopleSearch;
import dev.leaftags.sample.ldap.Server;
import dev.leaftags.sample.ldap.Settings;
import dev.leaftags.sample.ldap.TreeView;
import dev.leaftags.sample.security.Access;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;

/** Routes to the pages that only read. */
@Controller
class PagesController {

    private final People people;
    private final PeopleSearch search;
    private final Groups groups;
    private final Settings settings;
    private final Server server;
    private final Access access;

    PagesController(
            People people, PeopleSearch search, Groups groups, Settings settings, Server server, Access access) {
        this.server = server;
        this.access = access;
        this.people = people;
        this.search = search;
        this.groups = groups;
        this.settings = settings;
    }

    @GetMapping("/")
    String home() {
        return "redirect:/people";
    }

    @GetMapping("/people")
    String people(@RequestParam MultiValueMap<String, String> request, Model model) {
        model.addAttribute("search", search.plan(request));
        return "people";
    }

    private static int number(@Nullable String page) {
        return page != null && page.matches("[0-9]{1,9}") ? Integer.parseInt(page) : 1;
    }

    @GetMapping("/people/{key}")
    String person(@ModelAttribute(binding = false) Address address, Model model, @Nullable Authentication user) {
        String dn = address.dn();
        Entry person = dn == null ? address.in(people) : people.at(dn).orElse(null);
        if (person == null) {
            // A group's member or someone's manager may be an entry that is no person.
            return Optional.ofNullable(dn)
                    .filter(name -> seesWholeTree(user) && groups.at(name).isPresent())
                    .map(name -> "redirect:/browse?dn=" + Links.encode(name))
                    .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
        }
        model.addAttribute("p", person)
                .addAttribute("groups", groups.of(person))
                .addAttribute("own", Access.owns(person))
                .addAttribute("editable", !settings.editable().isEmpty());
        return "person";
    }

    @GetMapping("/groups")
    String groups() {
        return "groups";
    }

    @GetMapping("/group")
    String group(
            @RequestParam String dn,
            @RequestParam(required = false) @Nullable String page,
            Model model,
            @Nullable Authentication user) {
        Entry group = groups.at(dn)
                .filter(Mapping::isGroup)
                .filter(found -> new TreeView(server.mapping(), false).shows(found) || seesWholeTree(user))
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
        model.addAttribute("group", group).addAttribute("members", groups.members(group, number(page)));
        return "group";
    }

    @GetMapping("/browse")
    String browse(Model model, @Nullable Authentication user) {
        model.addAttribute("view", new TreeView(server.mapping(), seesWholeTree(user)));
        return "browse";
    }

    private boolean seesWholeTree(@Nullable Authentication user) {
        return !server.isReal() || settings.browse() == Settings.Browse.EVERYONE || access.isAdmin(user);
    }

    @GetMapping("/login")
    String login() {
        return "login";
    }
}
