package dev.leaftags.testing;

/** A JavaBean with one property. A subclass gives its type, and may annotate its getter. */
public class Holder<T> {
    private T value;

    public T getValue() {
        return value;
    }

    public void setValue(T value) {
        this.value = value;
    }

    public Holder<T> with(T other) {
        value = other;
        return this;
    }
}
