package dev.leaftags.value;

/** Which of bean and request is asked for a field's value. */
public enum Preference {
    /** The bean, and for a null the request. */
    BEAN,

    /** The request, and then the bean. */
    REQUEST,

    /** The bean, and the request only for a property that the bean lacks. */
    BEAN_ONLY,

    /** The bean, and never the request. */
    STRICT
}
