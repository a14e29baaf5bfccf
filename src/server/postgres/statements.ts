// All lives in the one table of format 1, so that a role which may use it, and create nothing, is enough.
// No save's name has a "#". The row "<name>#" lists a history, and "<name>#7" is a revision in it.
// The row "#" has the floor as its revision, and the start of an unfinished import as its text.

/** The lock lets servers start at the same moment. */
export const CREATE_TABLE = `
  SELECT pg_advisory_xact_lock(hashtext('dotakv_saves'));
  CREATE TABLE IF NOT EXISTS dotakv_saves (
    name text PRIMARY KEY,
    revision integer NOT NULL,
    text text NOT NULL,
    ids text[] NOT NULL,
    previous text
  )`;

export const HAS_TABLE = "SELECT WHERE to_regclass('dotakv_saves') IS NOT NULL";
export const MAY_DELETE = "SELECT WHERE has_table_privilege('dotakv_saves', 'DELETE')";

/** `version` changes with each change of the row, whoever makes it. */
const SELECT_ROWS = `
  SELECT name, revision, text, array_to_string(ids, ' ') AS ids, previous, xmin::text AS version FROM dotakv_saves`;

export const READ = `${SELECT_ROWS} WHERE name = ANY($1)`;

/** A save's head, its list, its newest revision and the floor, as of one moment. */
export const LOOK = `${SELECT_ROWS}
  WHERE name = ANY(ARRAY[$1, $1 || '#', '#', (SELECT name || ids[1] FROM dotakv_saves WHERE name = $1 || '#')])`;

/** One page of the heads and the lists, so that no statement takes long. */
export const NAMES_AFTER = "SELECT name FROM dotakv_saves WHERE name > $1 AND name !~ '^#|#.' ORDER BY name LIMIT 5000";

const INSERT = "INSERT INTO dotakv_saves (name, revision, text, ids, previous)";

const insertFromJson = (parameter: string) => `${INSERT}
  SELECT name, revision, text, string_to_array(ids, ' '), previous
  FROM allowed, json_to_recordset(${parameter}) AS given (name text, revision integer, text text, ids text, previous text)`;

/**
 * A whole change of the save $1, which gives a row if it was made. It is made only while the head and the list have the
 * versions $2 and $3, and nobody holds them; it never waits for them. $4 are rows to put, $5 rows that must be new,
 * and $6 the names of rows to drop. An answer means durable even where the database is set to commit lazily.
 */
const change = (drop: string) => `
  WITH unchanged AS (
    SELECT FROM dotakv_saves
    WHERE name = ANY(ARRAY[$1, $1 || '#']) AND xmin::text = CASE name WHEN $1 THEN $2::text ELSE $3::text END
    FOR UPDATE SKIP LOCKED
  ), allowed AS (
    SELECT set_config('lock_timeout', '50ms', true),
      CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END
    WHERE pg_try_advisory_xact_lock(hashtext('dotakv_saves'), hashtext($1))
      AND (SELECT count(*) FROM unchanged) = num_nonnulls($2, $3)
  ), put AS (
    ${insertFromJson("$4")}
    ON CONFLICT (name) DO UPDATE
    SET revision = excluded.revision, text = excluded.text, ids = excluded.ids, previous = excluded.previous
  ), created AS (
    ${insertFromJson("$5")}
  ), dropped AS (
    ${drop} WHERE name = ANY(ARRAY(SELECT unnest($6::text[]) FROM allowed))
  )
  SELECT FROM allowed`;

export const CHANGE = change("DELETE FROM dotakv_saves");
export const CHANGE_WITHOUT_DELETE = change("UPDATE dotakv_saves SET text = '', ids = '{}'");

export const RAISE_FLOOR = `${INSERT} VALUES ('#', $1, '', '{}', NULL)
  ON CONFLICT (name) DO UPDATE SET revision = greatest(dotakv_saves.revision, $1)`;

export const MARK_IMPORT = `${INSERT} VALUES ('#', 0, $1, '{}', NULL) ON CONFLICT (name) DO UPDATE SET text = $1`;

/** A real write, which is taken back. */
export const PROBE = `
  BEGIN;
  ${INSERT} VALUES ('#' || pg_backend_pid(), 0, '', '{}', NULL) ON CONFLICT (name) DO UPDATE SET text = '';
  ROLLBACK`;
