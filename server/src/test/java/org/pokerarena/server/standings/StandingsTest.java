package org.pokerarena.server.standings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.pokerarena.server.standings.Ranking.BANKROLL;
import static org.pokerarena.server.standings.Ranking.EXPLOITABILITY;
import static org.pokerarena.server.standings.Ranking.RUN_OFF;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pokerarena.db.AgentKey;
import org.pokerarena.db.AgentVersion;
import org.pokerarena.db.Competition;
import org.pokerarena.db.Exploitability;
import org.pokerarena.db.Field;
import org.pokerarena.db.MatchResult;
import org.pokerarena.db.StoredMatch;
import org.pokerarena.server.scoring.Forfeit;
import org.pokerarena.solver.poker.Rules;

class StandingsTest {
    private final List<StoredMatch> matches = new ArrayList<>();

    @Test
    void everyOpponentWeighsTheSame() {
        played(0, 1, 100, 1);
        played(0, 2, 10_000, 0);

        assertThat(chips(3)).containsExactly(0.5, -1.0, 0.0);
    }

    @Test
    void agentsThatCannotBeToldApartShareARank() {
        played(0, 1, 1000, -0.01);
        played(0, 2, 1000, 1);
        played(1, 2, 1000, 1);

        assertThat(ranks(3, BANKROLL)).containsExactly(1, 1, 3);
    }

    /** The interval is 0.0196. Taking the two sides of one match as independent would call 0.016 a clear lead. */
    @ParameterizedTest
    @CsvSource({"0.016, 1", "0.021, 2"})
    void oneMatchIsOnePieceOfEvidence(double lead, int secondsRank) {
        played(0, 1, 10_000, lead);

        assertThat(ranks(2, BANKROLL)).containsExactly(1, secondsRank);
    }

    @ParameterizedTest
    @CsvSource({"1e-7, 1", "1e-5, 2"})
    void exactValuesTieWithinATolerance(double lead, int secondsRank) {
        exact(0, 1, lead);

        assertThat(ranks(2, BANKROLL)).containsExactly(1, secondsRank);
        assertThat(ranks(2, RUN_OFF)).containsExactly(1, secondsRank);
    }

    @Test
    void theRunOffDoesNotRewardFleecingTheWeak() {
        exact(0, 1, 0.1);
        exact(0, 2, 0.1);
        exact(0, 3, 0.1);
        exact(1, 2, -0.1);
        exact(1, 3, 3);
        exact(2, 3, 1);

        assertThat(ranks(4, BANKROLL)).containsExactly(3, 1, 2, 4);
        assertThat(ranks(4, RUN_OFF)).containsExactly(1, 3, 2, 4);
    }

    @Test
    void eachRoundOfTheRunOffIsTheBankrollAmongThoseWhoAreLeft() {
        Random dice = new Random(1);
        for (int first = 0; first < 12; first++) {
            for (int second = 0; second < first; second++) {
                played(first, second, dice.nextInt(10, 100), dice.nextGaussian() / 3);
            }
        }
        List<Integer> runOff = ranks(12, RUN_OFF);

        List<AgentVersion> left = new ArrayList<>(versions(12));
        while (left.size() > 2) {
            Field field = new Field(true, 0, left, List.of());
            Standings.Place last = Collections.min(
                    Standings.of(field, Meeting.among(field, matches, Rules.LEDUC)),
                    Comparator.comparingDouble(
                            place -> place.chipsPerHand().orElseThrow().value()));
            assertThat(runOff.get((int) last.version().id()))
                    .isEqualTo(last.ranks().get(BANKROLL));
            left.remove(last.version());
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 2", "7, 0", "6, 3"})
    void lineupsCanBeCountedWithoutListingThem(int entrants, int panel) {
        Field field = new Field(
                true, 0, versions(entrants), versions(entrants + panel).subList(entrants, entrants + panel));
        for (Rules rules : List.of(Rules.KUHN, Rules.KUHN3)) {
            for (Competition.Format format : List.of(Competition.Format.LADDER, Competition.Format.ROUND_ROBIN)) {
                assertThat(Pairings.count(format, field, rules))
                        .isEqualTo(Pairings.of(format, field, rules, List.of()).size());
            }
        }
    }

    @Test
    void onlyExactExploitabilityIsRanked() {
        List<AgentVersion> entrants = List.of(
                version(0, new Exploitability(0.3, Exploitability.Kind.EXACT)),
                version(1, new Exploitability(0.0, Exploitability.Kind.ESTIMATE)),
                version(2, new Exploitability(0.1, Exploitability.Kind.EXACT)),
                version(3, new Exploitability(0.1 + 1e-9, Exploitability.Kind.EXACT)));

        assertThat(Standings.of(new Field(true, 0, entrants, List.of()), List.of()))
                .extracting(place -> place.ranks().get(EXPLOITABILITY))
                .containsExactly(3, null, 1, 1);
    }

    @Test
    void aFriendCannotFeedAnAgentThatIsScoredAgainstAPanel() {
        exact(0, 1, 5);
        exact(0, 2, -0.2);
        exact(1, 2, -0.1);
        Field field = new Field(true, 0, versions(2), List.of(version(2)));

        assertThat(Standings.of(field, Meeting.among(field, matches, Rules.LEDUC)))
                .extracting(
                        place -> place.chipsPerHand().orElseThrow().value(),
                        place -> place.ranks().get(RUN_OFF))
                .containsExactly(tuple(-0.2, 2), tuple(-0.1, 1));
    }

    @Test
    void unfinishedMatchesAndThoseOfInactiveVersionsDoNotCount() {
        matches.add(new StoredMatch(1, "cup", false, 10, versions(2), Optional.of("seed"), Optional.empty()));
        exact(0, 7, 1);

        assertThat(places(2)).allMatch(place -> place.chipsPerHand().isEmpty());
    }

    @Test
    void aQuitterKeepsWhatItPlayedAndLosesTheMostOnEveryOtherHand() {
        forfeited(0, 1, 900, 2);

        assertThat(chips(2).get(0)).isCloseTo(0.9 * 2 - 0.1 * 13, within(1e-12));
    }

    @Test
    void anOpponentKeepsAWinThatItHadShownAndGetsNoMore() {
        forfeited(0, 1, 400, -1);

        assertThat(chips(2).get(1)).isCloseTo(0.4 * 1 + 0.6 * (1 - 1.96 / 20), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"0, 3", "0, -3", "1, 3"})
    void aForfeitBeforeAnyEvidenceLeavesTheOpponentsStandingWhereItWas(int hands, double culpritsOtherResults) {
        exact(0, 2, culpritsOtherResults);
        exact(1, 2, 0.6);
        exact(1, 3, 0.2);
        forfeited(0, 1, hands, -13);

        assertThat(places(4).get(1).chipsPerHand().orElseThrow()).satisfies(standing -> {
            assertThat(standing.value()).isCloseTo(0.4, within(1e-12));
            assertThat(standing.exact()).isFalse();
        });
    }

    @Test
    void theHandsThatFillADuplicateMatchAreForfeitedToo() {
        MatchResult.Score steady = new MatchResult.Score(0, 0, 0.01, Optional.empty());
        MatchResult.Score quitter =
                new MatchResult.Score(0, 0, 0.01, Optional.of(new MatchResult.Blame("crash", "crashed")));
        MatchResult allButOne = new MatchResult(17, 6, MatchResult.Method.CHANCE, List.of(quitter, steady, steady));

        assertThat(Forfeit.settle(allButOne, 13, 2, player -> Optional.empty())
                        .get(0)
                        .value())
                .isCloseTo(-2.0 / 18, within(1e-12));
    }

    @Test
    void aKnockoutGivesByesToTheBestSeedsAndWaitsForEachRound() {
        assertThat(ties(5)).containsExactly(List.of(0), List.of(3, 4), List.of(1), List.of(2));

        exact(3, 4, -1);
        assertThat(ties(5)).endsWith(List.of(0, 4), List.of(1, 2));

        exact(0, 4, 0);
        forfeited(1, 2, 999, 5);
        exact(0, 2, -0.1);
        Bracket bracket = Bracket.of(5, Meeting.among(field(5), matches, Rules.LEDUC));
        assertThat(IntStream.range(0, 5).map(bracket::rank)).containsExactly(2, 3, 1, 5, 3);
    }

    @Test
    void threePlayersMeetOnceEachWayRoundTheTable() {
        assertThat(Pairings.of(Competition.Format.ROUND_ROBIN, field(5), Rules.KUHN3, List.of()))
                .extracting(Pairings::key)
                .hasSize(2 * 10)
                .doesNotHaveDuplicates()
                .contains(List.of(0L, 1L, 2L), List.of(0L, 2L, 1L));
    }

    private List<List<Integer>> ties(int entrants) {
        return Bracket.of(entrants, Meeting.among(field(entrants), matches, Rules.LEDUC)).rounds().stream()
                .flatMap(List::stream)
                .map(Bracket.Tie::players)
                .toList();
    }

    private List<Standings.Place> places(int entrants) {
        return Standings.of(field(entrants), Meeting.among(field(entrants), matches, Rules.LEDUC));
    }

    private List<Integer> ranks(int entrants, Ranking rule) {
        return places(entrants).stream().map(place -> place.ranks().get(rule)).toList();
    }

    private List<Double> chips(int entrants) {
        return places(entrants).stream()
                .map(place -> place.chipsPerHand().orElseThrow().value())
                .toList();
    }

    private void exact(int first, int second, double chipsPerHand) {
        add(first, second, MatchResult.Method.EXACT, 0, chipsPerHand, 0, Optional.empty());
    }

    /** Its hands have a standard deviation of 1. */
    private void played(int first, int second, long hands, double chipsPerHand) {
        add(first, second, MatchResult.Method.CHANCE, hands, chipsPerHand, 1.0 / hands, Optional.empty());
    }

    /** The first player quits a match of 1,000 hands. */
    private void forfeited(int first, int second, long hands, double chipsPerHand) {
        double variance = hands < 2 ? Double.POSITIVE_INFINITY : 1.0 / hands;
        add(
                first,
                second,
                MatchResult.Method.CHANCE,
                hands,
                chipsPerHand,
                variance,
                Optional.of(new MatchResult.Blame("crash", "crashed")));
    }

    private void add(
            int first,
            int second,
            MatchResult.Method method,
            long hands,
            double mean,
            double variance,
            Optional<MatchResult.Blame> blame) {
        List<MatchResult.Score> scores = List.of(
                new MatchResult.Score(0, mean, variance, blame),
                new MatchResult.Score(0, 0 - mean, variance, Optional.empty()));
        matches.add(new StoredMatch(
                matches.size(),
                "cup",
                false,
                1000,
                List.of(version(first), version(second)),
                Optional.empty(),
                Optional.of(new MatchResult(hands, 1, method, scores))));
    }

    private static List<AgentVersion> versions(int count) {
        return IntStream.range(0, count).mapToObj(id -> version(id)).toList();
    }

    private static AgentVersion version(int id, Exploitability... known) {
        return new AgentVersion(
                id,
                new AgentKey("leduc", "agent" + id, Optional.empty()),
                1,
                AgentVersion.Kind.TABLE,
                "",
                Optional.empty(),
                Stream.of(known).findFirst());
    }

    private static Field field(int entrants) {
        return new Field(true, 0, versions(entrants), List.of());
    }
}
