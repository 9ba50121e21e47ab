package dev.leaftags.testing;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Puts a {@code MockMvc} on a loopback port for a browser, with the class path's webjars. */
public final class Served implements AutoCloseable {
    private final HttpServer server;

    public Served(MockMvc mvc) {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext(
                "/webjars/",
                exchange -> send(
                        exchange,
                        MediaTypeFactory.getMediaType(exchange.getRequestURI().getPath())
                                .orElse(MediaType.APPLICATION_OCTET_STREAM)
                                .toString(),
                        new ClassPathResource("META-INF/resources"
                                        + exchange.getRequestURI().getPath())
                                .getContentAsByteArray()));
        server.createContext("/", exchange -> {
            try {
                send(
                        exchange,
                        "text/html;charset=UTF-8",
                        mvc.perform(MockMvcRequestBuilders.request(
                                                HttpMethod.valueOf(exchange.getRequestMethod()),
                                                exchange.getRequestURI())
                                        .contentType(MediaType.APPLICATION_FORM_URLENCODED)
                                        .content(exchange.getRequestBody().readAllBytes()))
                                .andReturn()
                                .getResponse()
                                .getContentAsByteArray());
            } catch (Exception e) {
                throw new IOException(e);
            }
        });
        server.start();
    }

    private static void send(com.sun.net.httpserver.HttpExchange exchange, String type, byte[] body)
            throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().add("Content-Type", type);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
