CREATE TABLE tools (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    kilograms REAL NOT NULL,
    warning TEXT
);

CREATE TABLE members (
    id INTEGER PRIMARY KEY,
    token TEXT NOT NULL
);

CREATE TABLE loans (
    id INTEGER PRIMARY KEY,
    tool_id INTEGER NOT NULL REFERENCES tools,
    member_id INTEGER NOT NULL REFERENCES members,
    days INTEGER NOT NULL
);
