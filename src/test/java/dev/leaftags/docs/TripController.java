package dev.leaftags.docs;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class TripController {
    private static final Pattern ROW = Pattern.compile("legs\\[(\\d+)](.*)");

    record Leg(@NotBlank String city, Integer nights) {}

    record Trip(String title, List<@Valid Leg> legs) {
        Trip {
            legs = legs == null ? new ArrayList<>() : legs;
        }
    }

    @InitBinder("trip")
    void limit(WebDataBinder binder) {
        binder.setAutoGrowCollectionLimit(1000);
    }

    @GetMapping("/trip")
    String show(@ModelAttribute Trip trip) {
        return "trip";
    }

    @PostMapping("/trip")
    String save(@Valid @ModelAttribute Trip trip, BindingResult errors) {
        return errors.hasErrors() ? "trip" : "saved";
    }

    @PostMapping(path = "/trip", params = "add")
    String add(@ModelAttribute Trip trip, BindingResult errors) {
        trip.legs().add(new Leg(null, null));
        return "trip";
    }

    @PostMapping(path = "/trip", params = "without")
    String remove(@ModelAttribute Trip trip, BindingResult errors, @RequestParam int without, Model model) {
        if (without < 0 || without >= trip.legs().size()) {
            return "trip";
        }
        trip.legs().remove(without);
        BindingResult moved = new BeanPropertyBindingResult(trip, "trip");
        for (FieldError error : errors.getFieldErrors()) {
            Matcher row = ROW.matcher(error.getField());
            int index = row.matches() ? Integer.parseInt(row.group(1)) : -1;
            if (index != without) {
                String field = index > without ? "legs[" + (index - 1) + "]" + row.group(2) : error.getField();
                moved.addError(new FieldError(
                        "trip",
                        field,
                        error.getRejectedValue(),
                        error.isBindingFailure(),
                        error.getCodes(),
                        error.getArguments(),
                        error.getDefaultMessage()));
            }
        }
        model.addAttribute(BindingResult.MODEL_KEY_PREFIX + "trip", moved);
        return "trip";
    }
}
