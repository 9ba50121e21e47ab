package dev.leaftags.directory;

import javax.naming.Context;

/** A context that belongs to the application, which also closes it. */
record BorrowedSource(Context context) implements Source {

    @Override
    public Lease open(Deadline deadline) {
        return new Lease(context, Lease.Use.SHARED, broken -> {});
    }

    @Override
    public String toString() {
        return "the given " + context.getClass().getSimpleName();
    }
}
