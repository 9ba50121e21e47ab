package dev.leaftags.sample.web;

import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import dev.leaftags.sample.ldap.People;
import dev.leaftags.sample.ldap.PeopleSearch;
import dev.leaftags.sample.ldap.Server;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.springframework.http.CacheControl;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.util.DigestUtils;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestParam;

/** Sends a search as CSV, and a person's vCard and photo. */
@Controller
class DownloadsController {
    private static final int SMALL = 80;
    private static final String CUT = "More people match than this file lists, or may do. Narrow the search.";
    private static final String INITIALS = """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 80 80"><rect width="80" height="80" fill="#e6f1ea"/>\
        <text x="40" y="51" text-anchor="middle" font-family="sans-serif" font-size="30" fill="#1c6642">%s</text></svg>""";

    private final Server server;
    private final People people;
    private final PeopleSearch search;
    private final Photos photos;

    DownloadsController(Server server, People people, PeopleSearch search, Photos photos) {
        this.server = server;
        this.people = people;
        this.search = search;
        this.photos = photos;
    }

    @GetMapping("/people.csv")
    ResponseEntity<String> csv(@RequestParam MultiValueMap<String, String> request) throws IOException {
        PeopleSearch.Plan plan = search.plan(request);
        Results found = search.all(request, plan);
        String lack = found.getError() != null
                ? "This search was not run: " + found.getError() + "."
                : found.isTruncated() || !plan.skipped().isEmpty() ? CUT : null;
        return download(
                lack == null ? "people.csv" : "people-incomplete.csv",
                "csv",
                PeopleCsv.write(found, server.mapping(), lack));
    }

    @GetMapping("/people/{key}/vcard")
    ResponseEntity<String> vcard(
            @ModelAttribute(binding = false) Address address, @ModelAttribute(binding = false) Links links) {
        Entry person = address.in(people);
        return download(
                server.mapping().nameOf(person) + ".vcf", "vcard", PersonCard.write(person, server.mapping(), links));
    }

    /** Sends the initials of someone who has no readable photo, so that a list need not know who has. */
    @GetMapping("/people/{key}/photo")
    ResponseEntity<byte[]> photo(
            @ModelAttribute(binding = false) Address address, @RequestParam(defaultValue = "") String size) {
        Entry person = address.in(people);
        byte[] stored = person.bytes(server.mapping().of("photo"));
        byte[] jpeg = stored == null
                ? new byte[0]
                : photos.shown(
                        DigestUtils.md5DigestAsHex(stored), stored, size.equals("small") ? SMALL : Photos.STORED);
        byte[] body = jpeg.length > 0
                ? jpeg
                : INITIALS.formatted(server.mapping().initialsOf(person)).getBytes(StandardCharsets.UTF_8);
        return ResponseEntity.ok()
                .contentType(jpeg.length > 0 ? MediaType.IMAGE_JPEG : MediaType.valueOf("image/svg+xml"))
                .cacheControl(CacheControl.maxAge(Duration.ofMinutes(10)).cachePrivate())
                .eTag(DigestUtils.md5DigestAsHex(body))
                .body(body);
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
