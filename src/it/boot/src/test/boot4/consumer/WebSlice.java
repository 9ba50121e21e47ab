package consumer;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Boot 4's name for the web slice. */
@Retention(RetentionPolicy.RUNTIME)
@org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest
@interface WebSlice {}
