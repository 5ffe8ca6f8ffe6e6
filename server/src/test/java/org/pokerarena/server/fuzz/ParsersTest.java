package org.pokerarena.server.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ParsersTest {
    private static final Map<Parser, Mutator> MUTATORS = new EnumMap<>(Parser.class);

    /** Or else damaging them would try only the first check of each parser. */
    @ParameterizedTest
    @EnumSource
    void mostSamplesAreAccepted(Parser parser) {
        List<byte[]> samples = parser.samples();
        assertThat(samples.stream().filter(parser::accepts)).hasSizeGreaterThan(samples.size() / 2);
    }

    @Property(tries = 3000, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void aDamagedSampleGivesASoundValueOrAClearRefusal(@ForAll Parser parser, @ForAll("seeds") long seed) {
        byte[] input = MUTATORS.computeIfAbsent(parser, key -> new Mutator(key.samples()))
                .mutant(seed);
        assertThatCode(() -> parser.accepts(input)).doesNotThrowAnyException();
    }

    @Property(tries = 500, seed = "1")
    void soDoAnyBytes(@ForAll Parser parser, @ForAll byte[] input) {
        assertThatCode(() -> parser.accepts(input)).doesNotThrowAnyException();
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }
}
