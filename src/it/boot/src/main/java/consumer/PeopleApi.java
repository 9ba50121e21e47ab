package consumer;

import dev.leaftags.client.DirectoryClient;
import dev.leaftags.directory.Entry;
import dev.leaftags.directory.Results;
import java.util.List;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class PeopleApi {
    private final DirectoryClient directory;

    PeopleApi(DirectoryClient directory) {
        this.directory = directory;
    }

    @GetMapping("/api/people")
    List<Map<String, Object>> find(@RequestParam("q") String q) {
        Results found = directory
                .search("(&(objectClass=person)(cn=*{q}*)+)")
                .param("q", q)
                .results();
        return found.stream().map(Entry::toMap).toList();
    }
}
