package org.pokerarena.server.play;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** What a seated person can ask for. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Request.Act.class, name = "act"),
    @JsonSubTypes.Type(value = Request.Next.class, name = "next"),
    @JsonSubTypes.Type(value = Request.Hints.class, name = "hints"),
    @JsonSubTypes.Type(value = Request.Recall.class, name = "recall"),
    @JsonSubTypes.Type(value = Request.Leave.class, name = "leave")
})
public sealed interface Request {
    /** An action. It names the state that it answers, so that a second click cannot play the next decision. */
    record Act(long hand, String betting, char action) implements Request {}

    /** Turns up the next hand, once this one is over. */
    record Next() implements Request {}

    record Hints(boolean on) implements Request {}

    /** Shows an earlier hand again. */
    record Recall(long hand) implements Request {}

    record Leave() implements Request {}
}
