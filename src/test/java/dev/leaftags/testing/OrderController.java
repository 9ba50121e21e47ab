package dev.leaftags.testing;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Shows the template "form" for an order, and remembers what was last bound. */
@Controller
public class OrderController {
    public Supplier<Order> start = Order::new;
    public Consumer<WebDataBinder> binding = binder -> {};
    public volatile Order bound;
    public volatile BindingResult result;

    public record Line(@NotBlank String item, int qty, boolean gift, List<Order.Grade> grades) {}

    @InitBinder("order")
    void init(WebDataBinder binder) {
        binding.accept(binder);
    }

    @ModelAttribute("order")
    Order order() {
        return start.get();
    }

    @GetMapping("/")
    String show() {
        return "form";
    }

    @PostMapping("/")
    String save(@Valid @ModelAttribute("order") Order order, BindingResult errors) {
        bound = order;
        result = errors;
        return "form";
    }

    @PostMapping("/redirect")
    String redirect(@Valid @ModelAttribute("order") Order order, BindingResult errors, RedirectAttributes flash) {
        flash.addFlashAttribute("order", order).addFlashAttribute(BindingResult.MODEL_KEY_PREFIX + "order", errors);
        return "redirect:/";
    }

    @PostMapping("/line")
    String line(@Valid @ModelAttribute("line") Line line, BindingResult errors) {
        result = errors;
        return "form";
    }
}
