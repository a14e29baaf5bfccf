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

/** The floor, and the head, the list and the newest revision of each of the saves $1, as of one moment. */
export const LOOK = `${SELECT_ROWS}
  WHERE name = ANY('#'::text || ARRAY(
    SELECT unnest(ARRAY[save, save || '#', (SELECT name || ids[1] FROM dotakv_saves WHERE name = save || '#')])
    FROM json_array_elements_text($1) AS save
  ))`;

/** One page of the heads and the lists, so that no statement takes long. */
export const NAMES_AFTER = "SELECT name FROM dotakv_saves WHERE name > $1 AND name !~ '^#|#.' ORDER BY name LIMIT 5000";

const INSERT = "INSERT INTO dotakv_saves (name, revision, text, ids, previous)";

const insertFrom = (list: string) => `${INSERT}
  SELECT name, revision, text, string_to_array(ids, ' '), previous
  FROM allowed, jsonb_to_recordset(${list}) AS given (name text, revision integer, text text, ids text, previous text)`;

/**
 * Makes the changes $1, and gives the names of the saves that it changed. It passes by, with no wait, a save whose head or
 * list someone holds, or has changed from the version given. An answer means durable even where commits are set to be lazy.
 */
const change = (drop: string) => `
  WITH allowed AS (
    SELECT save, put, created, dropped, set_config('lock_timeout', '50ms', true),
      CASE current_setting('synchronous_commit') WHEN 'off' THEN set_config('synchronous_commit', 'on', true) END AS commits
    FROM jsonb_to_recordset($1) AS asked (save text, head text, list text, put jsonb, created jsonb, dropped text[])
    WHERE pg_try_advisory_xact_lock(hashtext('dotakv_saves'), hashtext(save)) AND num_nonnulls(head, list) = (
      SELECT count(*) FROM (
        SELECT FROM dotakv_saves
        WHERE name = ANY(ARRAY[save, save || '#']) AND xmin::text = CASE name WHEN save THEN head ELSE list END
        FOR UPDATE SKIP LOCKED
      ) AS unchanged
    )
  ), putting AS (
    ${insertFrom("put")}
    ON CONFLICT (name) DO UPDATE
    SET revision = excluded.revision, text = excluded.text, ids = excluded.ids, previous = excluded.previous
  ), creating AS (
    ${insertFrom("created")}
  ), dropping AS (
    ${drop} WHERE name = ANY(ARRAY(SELECT unnest(dropped) FROM allowed))
  )
  SELECT save FROM allowed`;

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
