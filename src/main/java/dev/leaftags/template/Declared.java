package dev.leaftags.template;

/** A constant in a dialect's enum of attributes. */
public interface Declared {

    /** Returns everything that is known of the attribute. */
    Declaration declaration();
}
