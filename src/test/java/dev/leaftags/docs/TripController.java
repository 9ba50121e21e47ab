package dev.leaftags.docs;

import jakarta.validation.Valid;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@RequestMapping("/trips/{id}")
class TripController {
    @Autowired
    TripService trips;

    @GetMapping
    String open(@PathVariable long id, Model model) {
        model.addAttribute("trip", trips.open(id));
        return "trip";
    }

    @PostMapping(params = "add")
    String add(@ModelAttribute("trip") TripForm trip, BindingResult errors) {
        trip.legs.put(trip.nextKey(), new LegForm());
        return "trip";
    }

    @PostMapping(params = "without")
    String remove(@ModelAttribute("trip") TripForm trip, BindingResult errors, @RequestParam int without) {
        trip.legs.remove(without);
        return "trip";
    }

    @PostMapping(params = "save")
    String save(@PathVariable long id, @Valid @ModelAttribute("trip") TripForm trip, BindingResult errors) {
        if (errors.hasErrors()) {
            return "trip";
        }
        try {
            trips.save(id, trip);
            return "redirect:/trips";
        } catch (OptimisticLockingFailureException e) {
            errors.reject("stale", "This trip was saved after you opened it. Open it again to see what it is now.");
            return "trip";
        }
    }
}
