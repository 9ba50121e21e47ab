package dev.leaftags.check

import org.springframework.context.annotation.Profile
import org.springframework.stereotype.Controller
import org.springframework.ui.Model
import org.springframework.ui.set
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.ModelAttribute
import org.springframework.web.bind.annotation.PostMapping

class KotlinProfile(var bio: String = "")

/** The compiler puts the name of each parameter into the code, for its null checks. */
@Controller
@Profile("kotlin")
class KotlinProfiles(private val stored: Map<Int, KotlinProfile>) {
    val folder = "kotlin"

    @GetMapping("/kotlin")
    fun edit(id: Int, model: Model): String {
        model["form"] = stored[id]!!
        return "$folder/edit"
    }

    @PostMapping("/kotlin")
    fun save(@ModelAttribute("form") form: KotlinProfile): String = "$folder/edit"
}
