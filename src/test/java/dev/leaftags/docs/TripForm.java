package dev.leaftags.docs;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.SortedMap;
import java.util.TreeMap;

public class TripForm {
    Long version;
    String title;

    @Size(max = 50, message = "must be 50 or fewer")
    final SortedMap<Integer, @Valid LegForm> legs = new TreeMap<>();

    public int nextKey() {
        return legs.isEmpty() ? 0 : legs.lastKey() + 1;
    }

    public SortedMap<Integer, LegForm> getLegs() {
        return legs;
    }

    public Long getVersion() {
        return version;
    }

    public void setVersion(Long version) {
        this.version = version;
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }
}
