-- The versions whose strategies their owners have opened to everyone.
CREATE TABLE publications (
    version_id BIGINT PRIMARY KEY REFERENCES agent_versions (id)
);
