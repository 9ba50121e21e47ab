package consumer;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** An application with no configuration of Leaftags. */
@SpringBootApplication
@Controller
public class Application {

    @GetMapping("/")
    String show() {
        return "page";
    }
}
