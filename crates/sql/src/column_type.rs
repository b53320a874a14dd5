//! The types of all dialects, under one set of names.

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum ColumnType {
    /// Also `tinyint(1)`, which is how MySQL and SQLite store it. Their drivers give 0 and 1.
    Boolean,
    TinyInt,
    SmallInt,
    MediumInt,
    Int,
    BigInt,
    /// Drivers other than SQLite's give a string.
    Decimal,
    Float,
    Double,
    Char,
    Varchar,
    /// Also network addresses, intervals and whatever else is read as text.
    Text,
    Binary,
    Uuid,
    Enum,
    /// MySQL's: members joined by commas.
    Set,
    Json,
    Date,
    Time,
    /// Also `timestamp`, with or without a zone.
    DateTime,
    Year,
    /// PostgreSQL's. The column's sizes and members are those of an item.
    Array(Box<ColumnType>),
    /// Geometry, an extension's type, a column without one, or an expression that leads to none.
    #[default]
    Unknown,
}

impl ColumnType {
    /// From the first word of a type's name, in any dialect and letter case.
    pub fn named(name: &str) -> Self {
        match name.to_ascii_lowercase().as_str() {
            "bool" | "boolean" => Self::Boolean,
            "tinyint" | "int1" => Self::TinyInt,
            "smallint" | "int2" | "smallserial" | "serial2" => Self::SmallInt,
            "mediumint" | "int3" | "middleint" => Self::MediumInt,
            "int" | "integer" | "int4" | "serial" | "serial4" => Self::Int,
            "bigint" | "int8" | "bigserial" | "serial8" | "oid" => Self::BigInt,
            "decimal" | "dec" | "numeric" | "fixed" | "number" => Self::Decimal,
            "float" | "float4" | "real" => Self::Float,
            "double" | "float8" => Self::Double,
            "char" | "character" | "nchar" | "bpchar" => Self::Char,
            "varchar" | "nvarchar" | "varchar2" | "varcharacter" => Self::Varchar,
            "text" | "tinytext" | "mediumtext" | "longtext" | "ntext" | "clob" | "citext" | "xml" | "inet"
            | "inet4" | "inet6" | "cidr" | "macaddr" | "macaddr8" | "interval" | "money" | "tsvector" | "ltree" => {
                Self::Text
            }
            "binary" | "varbinary" | "blob" | "tinyblob" | "mediumblob" | "longblob" | "bytea" => Self::Binary,
            "uuid" | "uniqueidentifier" => Self::Uuid,
            "enum" => Self::Enum,
            "set" => Self::Set,
            "json" | "jsonb" => Self::Json,
            "date" => Self::Date,
            "time" | "timetz" => Self::Time,
            "datetime" | "datetime2" | "timestamp" | "timestamptz" => Self::DateTime,
            "year" => Self::Year,
            _ => Self::Unknown,
        }
    }

    pub fn is_integer(&self) -> bool {
        matches!(self, Self::TinyInt | Self::SmallInt | Self::MediumInt | Self::Int | Self::BigInt | Self::Year)
    }

    /// Integers included.
    pub fn is_number(&self) -> bool {
        self.is_integer() || matches!(self, Self::Decimal | Self::Float | Self::Double)
    }

    /// Whether a value is text with no format of its own.
    pub fn is_text(&self) -> bool {
        matches!(self, Self::Char | Self::Varchar | Self::Text | Self::Enum | Self::Set)
    }
}
