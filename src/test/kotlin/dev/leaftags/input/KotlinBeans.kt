package dev.leaftags.input

import jakarta.validation.constraints.NotBlank
import java.time.LocalDate
import org.springframework.format.annotation.DateTimeFormat

@JvmInline value class Mail(val text: String)

@JvmInline value class Age(val years: Int)

data class Member(
    @field:NotBlank val name: String,
    val isActive: Boolean,
    val seats: Int,
    val level: Level,
    @param:DateTimeFormat(pattern = "dd.MM.yyyy") val since: LocalDate?,
)

enum class Level { LOW, HIGH }

data class Contact(val mail: Mail, val age: Age?, val others: List<Mail>)

fun contact() = Contact(Mail("a@example.com"), Age(7), listOf(Mail("b@example.com")))
