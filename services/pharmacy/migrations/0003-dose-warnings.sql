-- Null for a dose whose sender asked for no check.
ALTER TABLE doses ADD COLUMN confirmed_warnings jsonb;
