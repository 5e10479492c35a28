-- Times are microseconds since 1970, and places are degrees of longitude and latitude.

CREATE TABLE items (
  number INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  collection TEXT NOT NULL,
  time INTEGER NOT NULL,
  starts INTEGER NOT NULL,
  ends INTEGER NOT NULL,
  -- Null for a product without geolocation.
  west REAL, east REAL, south REAL, north REAL, shape BLOB
);
CREATE INDEX items_by_time ON items (time, id);
CREATE INDEX items_by_collection ON items (collection, time, id);
CREATE INDEX items_by_duration ON items (ends - starts);

-- Apart from the items, so that a search reads only the documents that it returns.
CREATE TABLE documents (number INTEGER PRIMARY KEY, json BLOB NOT NULL);

CREATE VIRTUAL TABLE places USING rtree (number, west, east, south, north, first_week, last_week);

CREATE TRIGGER forget_item AFTER DELETE ON items BEGIN
  DELETE FROM documents WHERE number = old.number;
  DELETE FROM places WHERE number = old.number;
END;

CREATE TABLE deliveries (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  folded_name TEXT NOT NULL,
  state TEXT NOT NULL,
  stage TEXT NOT NULL,
  changed INTEGER NOT NULL,
  fingerprint TEXT NOT NULL,
  json BLOB NOT NULL
);
CREATE INDEX deliveries_by_change ON deliveries (changed);
CREATE INDEX deliveries_by_state ON deliveries (state);

CREATE TABLE made (product TEXT, delivery TEXT, PRIMARY KEY (product, delivery)) WITHOUT ROWID;
CREATE INDEX made_by_delivery ON made (delivery);

CREATE TRIGGER forget_delivery AFTER DELETE ON deliveries BEGIN
  DELETE FROM made WHERE delivery = old.id;
END;
