package consumer;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Boot 3's name for the web slice. */
@Retention(RetentionPolicy.RUNTIME)
@org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest
@interface WebSlice {}
