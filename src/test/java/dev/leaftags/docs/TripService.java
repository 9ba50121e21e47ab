package dev.leaftags.docs;

import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.server.ResponseStatusException;

@Service
@Transactional
class TripService {
    @PersistenceContext
    EntityManager entities;

    TripForm open(long id) {
        Trip trip = find(id, LockModeType.NONE);
        TripForm form = new TripForm();
        form.version = trip.version;
        form.title = trip.title;
        for (Leg leg : trip.legs) {
            LegForm item = new LegForm();
            item.id = leg.id;
            item.city = leg.city;
            item.km = leg.km;
            form.legs.put(form.nextKey(), item);
        }
        return form;
    }

    void save(long id, TripForm form) {
        Trip trip = find(id, LockModeType.PESSIMISTIC_WRITE);
        if (!Objects.equals(form.version, trip.version)) {
            throw new OptimisticLockingFailureException("The trip has been saved since it was opened");
        }
        // A change of a leg alone would not raise the trip's version.
        entities.lock(trip, LockModeType.PESSIMISTIC_FORCE_INCREMENT);
        Map<Long, Leg> stored = new HashMap<>();
        trip.legs.forEach(leg -> stored.put(leg.id, leg));
        trip.title = form.title;
        trip.legs.clear();
        for (LegForm item : form.legs.values()) {
            Leg leg = item.id == 0 ? new Leg() : stored.remove(item.id);
            if (leg == null) {
                throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "That is no leg of this trip");
            }
            leg.city = item.city;
            leg.km = item.km;
            trip.legs.add(leg);
        }
    }

    private Trip find(long id, LockModeType lock) {
        return Optional.ofNullable(entities.find(Trip.class, id, lock))
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }
}
