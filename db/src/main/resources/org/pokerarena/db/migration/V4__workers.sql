-- The field's revision rises with whatever may call for other matches: an entry, the start, or a knockout's result.
-- The planned revision is the last of those for which the matches have been stored.
ALTER TABLE competitions ADD COLUMN field_revision BIGINT DEFAULT 1 NOT NULL;
ALTER TABLE competitions ADD COLUMN planned_revision BIGINT DEFAULT 0 NOT NULL;

-- A result bears its competition's revision as it was stored, so a reader can ask for the new ones alone.
ALTER TABLE matches ADD COLUMN revision BIGINT;
UPDATE matches SET revision = 0 WHERE status = 'finished';
CREATE INDEX matches_by_revision ON matches (competition_id, revision);

ALTER TABLE computed_blocks ADD COLUMN revision BIGINT DEFAULT 0 NOT NULL;
CREATE INDEX computed_blocks_by_revision ON computed_blocks (competition_id, revision);

-- A job is stored with its match or its upload. One that needs a sandbox is named 'program'.
DELETE FROM match_jobs;
INSERT INTO match_jobs (task_name, task_instance, execution_time, picked, version)
SELECT CASE WHEN COUNT(CASE WHEN v.kind = 'live' THEN 1 END) > 0 THEN 'program' ELSE 'job' END,
       CAST(m.id AS VARCHAR(100)), CURRENT_TIMESTAMP, FALSE, 1
FROM matches m JOIN match_players p ON p.match_id = m.id JOIN agent_versions v ON v.id = p.version_id
WHERE m.status <> 'finished'
GROUP BY m.id
HAVING COUNT(CASE WHEN v.kind = 'remote' THEN 1 END) = 0;

DELETE FROM check_jobs;
INSERT INTO check_jobs (task_name, task_instance, execution_time, picked, version)
SELECT 'job', CAST(id AS VARCHAR(100)), received_at, FALSE, 1 FROM submissions WHERE remark IS NULL;
