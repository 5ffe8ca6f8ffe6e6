-- A member's rated hands at one browser table. A score is a hand's chips less luck.
CREATE TABLE sittings (
    id            VARCHAR(64) PRIMARY KEY,
    member_id     BIGINT      NOT NULL REFERENCES members (id),
    opponent_id   BIGINT      NOT NULL REFERENCES agent_versions (id),
    hands         BIGINT      NOT NULL,
    chips         DOUBLE PRECISION NOT NULL,
    scores        DOUBLE PRECISION NOT NULL,
    score_squares DOUBLE PRECISION NOT NULL,
    started_at    TIMESTAMP WITH TIME ZONE DEFAULT CURRENT_TIMESTAMP NOT NULL
);

CREATE INDEX sittings_by_opponent ON sittings (opponent_id);
