package dev.leaftags.testing;

import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.net.InetAddress;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServer;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMultipartHttpServletRequestBuilder;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Puts a {@code MockMvc} behind Tomcat on a loopback port, for a browser, with the class path's webjars. */
public final class Served implements AutoCloseable {
    private final WebServer server;

    public Served(MockMvc mvc) {
        TomcatServletWebServerFactory tomcat = new TomcatServletWebServerFactory(0);
        tomcat.setAddress(InetAddress.getLoopbackAddress());
        server = tomcat.getWebServer(context -> {
            ServletRegistration.Dynamic servlet = context.addServlet("pages", new Forwarding(mvc));
            servlet.addMapping("/*");
            servlet.setMultipartConfig(new MultipartConfigElement(""));
        });
        server.start();
    }

    private static final class Forwarding extends HttpServlet {
        private final transient MockMvc mvc;

        Forwarding(MockMvc mvc) {
            this.mvc = mvc;
        }

        @Override
        protected void service(HttpServletRequest request, HttpServletResponse response)
                throws IOException, ServletException {
            String path = request.getRequestURI();
            if (path.startsWith("/webjars/")) {
                Resource file = new ClassPathResource("META-INF/resources" + path);
                response.setContentType(MediaTypeFactory.getMediaType(path)
                        .orElse(MediaType.APPLICATION_OCTET_STREAM)
                        .toString());
                response.getOutputStream().write(file.getContentAsByteArray());
                return;
            }
            try {
                MockHttpServletResponse answer =
                        mvc.perform(copyOf(request)).andReturn().getResponse();
                response.setStatus(answer.getStatus());
                answer.getHeaderNames().forEach(name -> response.setHeader(name, answer.getHeader(name)));
                response.getOutputStream().write(answer.getContentAsByteArray());
            } catch (Exception e) {
                throw new ServletException(e);
            }
        }

        private static MockHttpServletRequestBuilder copyOf(HttpServletRequest request)
                throws IOException, ServletException {
            request.setCharacterEncoding("UTF-8");
            MockHttpServletRequestBuilder copy = String.valueOf(request.getContentType())
                            .startsWith("multipart/")
                    ? withFiles(request)
                    : MockMvcRequestBuilders.request(HttpMethod.valueOf(request.getMethod()), request.getRequestURI());
            request.getParameterMap().forEach(copy::param);
            return request.getHeader("HX-Request") == null ? copy : copy.header("HX-Request", "true");
        }

        private static MockHttpServletRequestBuilder withFiles(HttpServletRequest request)
                throws IOException, ServletException {
            MockMultipartHttpServletRequestBuilder copy = MockMvcRequestBuilders.multipart(request.getRequestURI());
            for (Part part : request.getParts()) {
                if (part.getSubmittedFileName() != null) {
                    copy.file(new MockMultipartFile(
                            part.getName(), part.getSubmittedFileName(), null, part.getInputStream()));
                }
            }
            return copy;
        }
    }

    public String url() {
        return "http://127.0.0.1:" + server.getPort() + "/";
    }

    @Override
    public void close() {
        server.stop();
        server.destroy();
    }
}
