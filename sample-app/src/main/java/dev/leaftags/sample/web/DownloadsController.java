package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.sample.ldap.Finder;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.server.ResponseStatusException;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.web.IWebExchange;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

/** Sends a search as CSV and a person as a vCard. The pages' own fragments do the reading. */
@Controller
class DownloadsController {
    private final ITemplateEngine engine;
    private final Finder finder;

    DownloadsController(ITemplateEngine engine, Finder finder) {
        this.engine = engine;
        this.finder = finder;
    }

    @GetMapping("/people.csv")
    ResponseEntity<String> csv(Model model, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        model.addAttribute("pageSize", 0);
        Results found = (Results) read("search", "found", model, request, response);
        return download(found.isTruncated() ? "people-incomplete.csv" : "people.csv", "csv", PeopleCsv.write(found));
    }

    @GetMapping("/people/{uid}/vcard")
    ResponseEntity<String> vcard(
            @PathVariable String uid, Model model, HttpServletRequest request, HttpServletResponse response) {
        model.addAttribute("dn", PagesController.person(finder, uid));
        Entry person = (Entry) read("person", "p", model, request, response);
        return download(Objects.toString(person.get("cn"), uid) + ".vcf", "vcard", PersonCard.write(person));
    }

    /** Runs a fragment of {@code queries.html} for the variable that it exports. */
    private Object read(
            String fragment, String variable, Model model, HttpServletRequest request, HttpServletResponse response) {
        IWebExchange exchange = JakartaServletWebApplication.buildApplication(request.getServletContext())
                .buildExchange(request, response);
        engine.process("queries", Set.of(fragment), new WebContext(exchange, request.getLocale(), model.asMap()));
        return Optional.ofNullable(request.getAttribute(variable))
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }

    private static ResponseEntity<String> download(String name, String subtype, String body) {
        String safe = name.replaceAll("[\\p{C}/\\\\:*?\"<>|]", "_");
        return ResponseEntity.ok()
                .contentType(new MediaType("text", subtype, StandardCharsets.UTF_8))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename(safe, StandardCharsets.UTF_8)
                                .build()
                                .toString())
                .body(body);
    }
}
