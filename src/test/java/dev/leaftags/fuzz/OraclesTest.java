package dev.leaftags.fuzz;

import dev.leaftags.directory.filter.FilterOracle;
import dev.leaftags.input.constraints.PatternOracle;
import dev.leaftags.input.element.AttributeTextOracle;
import org.junit.jupiter.api.Test;

/** Runs the fuzzer's oracles on inputs that the parsers must accept. */
class OraclesTest {
    @Test
    void wellFormedInputIsAccepted() throws Exception {
        FilterOracle.check("(&(cn=a)(sn>=b))", "x");
        FilterOracle.check("(!(cn=a))", "x");
        AttributeTextOracle.check("size=50 title='a b' disabled ");
        PatternOracle.check("[ab]+c?", "abc");
    }
}
