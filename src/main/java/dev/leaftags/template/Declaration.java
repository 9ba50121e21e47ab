package dev.leaftags.template;

import java.util.List;

/**
 * The one description of an attribute. It drives the checks, and tests hold the manual and the IDE help to it.
 *
 * @param name the name without a prefix
 * @param help one line for a template author
 * @param elements the elements it may stand on; empty for any
 * @param hosts the attributes it is an option of; empty if it is an action, which stands by itself
 * @param needs the options that must stand beside it
 * @param keywords the values it may have; empty for any
 */
public record Declaration(
        String name,
        String help,
        List<String> elements,
        List<String> hosts,
        List<String> needs,
        List<String> keywords) {

    /** Declares an attribute that makes something happen. */
    public static Declaration action(String name, String help) {
        return new Declaration(name, help, List.of(), List.of(), List.of(), List.of());
    }

    /** Declares an attribute that adjusts the given actions, which are separated by spaces. */
    public static Declaration option(String name, String hosts, String help) {
        return new Declaration(name, help, List.of(), List.of(hosts.split(" ")), List.of(), List.of());
    }

    public Declaration on(String... names) {
        return new Declaration(name, help, List.of(names), hosts, needs, keywords);
    }

    public Declaration needing(String... names) {
        return new Declaration(name, help, elements, hosts, List.of(names), keywords);
    }

    public Declaration oneOf(String... values) {
        return new Declaration(name, help, elements, hosts, needs, List.of(values));
    }

    public Declaration flag() {
        return oneOf("true", "false");
    }

    public boolean isAction() {
        return hosts.isEmpty();
    }
}
