package dev.leaftags.sample.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leaftags.sample.AwkwardCases;
import dev.leaftags.sample.RunningApp;
import dev.leaftags.testing.Company;
import dev.leaftags.testing.Slapd;
import java.io.IOException;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** A server that demands TLS, and computes its dynamic groups. */
@ExtendWith(OutputCaptureExtension.class)
class OpenLdapTest extends AwkwardCases {
    private Slapd slapd;
    private SSLContext before;

    private RunningApp start(String password, String... more) {
        return RunningApp.onServer(
                slapd.url(),
                Stream.concat(
                                Stream.of(
                                        "--spring.ldap.username=" + Slapd.ADMIN, "--spring.ldap.password=" + password),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    @BeforeAll
    void start() throws Exception {
        slapd = new Slapd(
                ldif(), "security tls=1\noverlay dynlist\ndynlist-attrset groupOfURLs memberURL member", false);
        before = SSLContext.getDefault();
        SSLContext.setDefault(slapd.trust());
        app = start(Company.PASSWORD, "--sample.start-tls=true");
    }

    @AfterAll
    void stop() {
        SSLContext.setDefault(before);
        app.close();
        slapd.close();
    }

    @Test
    void aWrongPasswordDoesNotSignInOverStartTls() throws IOException {
        assertThat(app.visitor().trySignIn("admin", "wrong")).contains("is wrong");
    }

    @Test
    void whatIsWrongIsNamedAtTheStart() throws Exception {
        String quiet = "--logging.level.root=off";
        assertThatThrownBy(() -> start(Company.PASSWORD, quiet)).hasMessageContaining("demands TLS");
        assertThatThrownBy(() -> start("wrong", "--sample.start-tls=true", quiet))
                .hasMessageContaining("refuses spring.ldap.username or spring.ldap.password");
        assertThatThrownBy(() -> new RunningApp(
                        "--spring.ldap.urls=" + slapd.url(),
                        "--spring.ldap.base=dc=wrong",
                        "--sample.start-tls=true",
                        quiet))
                .hasMessageContaining("spring.ldap.base is wrong");
        SSLContext.setDefault(before);
        try {
            assertThatThrownBy(() -> start(Company.PASSWORD, "--sample.start-tls=true", quiet))
                    .hasMessageContaining("certificate is not trusted");
        } finally {
            SSLContext.setDefault(slapd.trust());
        }
    }

    @Test
    void anOpenDirectoryOnARealServerIsWarnedOf(CapturedOutput log) {
        start(Company.PASSWORD, "--sample.start-tls=true", "--logging.level.dev.leaftags.sample=warn")
                .close();

        assertThat(log).contains("Set sample.sign-in-required=true");
    }
}
