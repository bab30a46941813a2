-- Takes version 2 to version 3.

-- The 001 that the partner was given, or '' if it was given none. NULL until a run has read the record again.
ALTER TABLE records ADD COLUMN delivered TEXT;
CREATE INDEX records_by_delivered ON records (delivered) WHERE output IS NOT NULL;

-- A 001 that the partner has and its record has given up. It stays here until a run may send its delete.
CREATE TABLE retired (key TEXT NOT NULL, delivered TEXT, brief TEXT NOT NULL);

-- Of a file in an archive, whose date is too coarse to show every change; otherwise 0.
ALTER TABLE files ADD COLUMN checksum INTEGER NOT NULL DEFAULT 0;

-- A whole harvest fills in the 001s.
DELETE FROM checkpoints;
