package dev.leaftags.check;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;

/** A template as it was written, with the comments that Thymeleaf takes out before it parses. */
record SourceText(String text) {
    private static final Pattern UNSEEN = Pattern.compile("(?s)<!--/\\*/|/\\*/-->|<!--/\\*.*?\\*/-->");
    private static final Pattern VARIABLE = Pattern.compile("@thymesVar((?:\\s+\\w+\\s*=\\s*\"[^\"]*\")+)");

    /** Returns the names of the classes that IntelliJ's {@code @thymesVar} comments give each variable. */
    MultiValueMap<String, String> declaredClasses() {
        MultiValueMap<String, String> classes = new LinkedMultiValueMap<>();
        VARIABLE.matcher(text)
                .results()
                .forEach(comment -> classes.add(
                        valueOf("id", comment.group(1)),
                        valueOf("type", comment.group(1))
                                .replaceFirst("(?s)<.*", "")
                                .strip()));
        return classes;
    }

    private static String valueOf(String name, String attributes) {
        Matcher value = Pattern.compile("\\s" + name + "\\s*=\\s*\"([^\"]*)").matcher(attributes);
        return value.find() ? value.group(1) : "";
    }

    /** Returns a finding at a place as the parser counts it, moved to where an editor shows it. */
    TemplateCheck.Finding finding(String file, int line, int column, String message) {
        Matcher unseen = UNSEEN.matcher(text);
        int skipAt = unseen.find() ? unseen.start() : -1;
        int seenLine = 1;
        int seenColumn = 1;
        int at = 0;
        while (at < text.length() && (at == skipAt || seenLine < line || seenColumn < column)) {
            if (at == skipAt) {
                at = unseen.end();
                skipAt = unseen.find() ? unseen.start() : -1;
            } else if (text.charAt(at++) == '\n') {
                seenLine++;
                seenColumn = 1;
            } else {
                seenColumn++;
            }
        }
        // A place that the text does not have lies in the template's decoupled logic.
        return seenLine != line || seenColumn != column
                ? new TemplateCheck.Finding(file, line, column, message)
                : new TemplateCheck.Finding(
                        file,
                        1 + StringUtils.countOccurrencesOf(text.substring(0, at), "\n"),
                        at - Math.max(text.startsWith("\uFEFF") ? 0 : -1, text.lastIndexOf('\n', at - 1)),
                        message);
    }
}
