package dev.leaftags.directory.name;

/** What an attribute's values are, as far as reading them and comparing with them depends on it. */
public enum Syntax {
    TEXT,
    DN,
    INTEGER,
    BOOLEAN,

    /** A GeneralizedTime. */
    TIME,

    /** Active Directory's count of 100 ns since 1601. */
    FILETIME,
    BINARY,
    GUID,
    SID;

    /** Returns whether decoding a value as text would destroy it. */
    public boolean isBinary() {
        return this == BINARY || this == GUID || this == SID;
    }
}
