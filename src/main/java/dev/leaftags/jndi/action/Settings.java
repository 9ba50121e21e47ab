package dev.leaftags.jndi.action;

import dev.leaftags.Slips;
import dev.leaftags.directory.Directory;
import dev.leaftags.directory.connection.ServerUrls;
import dev.leaftags.directory.read.DirectoryReader;
import java.util.List;

/** What the application has set for the dialect. */
public record Settings(
        DirectoryReader reader, ServerUrls allowedUrls, Slips slips, Typos typos, TemplateControls controls) {
    public Settings(DirectoryReader reader, ServerUrls allowedUrls, Slips slips) {
        this(reader, allowedUrls, slips, new Typos(reader, slips), new TemplateControls());
    }

    public static Settings of(DirectoryReader reader) {
        return new Settings(reader, new ServerUrls(List.of()), Slips.WARN);
    }

    /** Returns the context where a template names none. */
    Directory directory() {
        return reader.settings().directory();
    }
}
