use oa_api::{Json, Kind, Schema};
use oa_sql::Database;

fn table_schema(columns: &str) -> Schema {
    let mut database = Database::default();
    assert_eq!(database.apply_sql(&format!("create table t ({columns}) comment 'Things'"), "a.sql"), []);
    database.table("t").unwrap().schema()
}

fn with(kind: Kind, keywords: &[(&str, Json)]) -> Schema {
    Schema { keywords: keywords.iter().map(|(name, value)| (name.to_string(), value.clone())).collect(), ..kind.into() }
}

#[test]
fn each_attribute_has_its_keyword() {
    for (definition, expected) in [
        ("int unsigned default '3'", with(Kind::Integer, &[("minimum", 0.into()), ("default", 3.into())])),
        ("bigint auto_increment", with(Kind::Integer, &[("readOnly", true.into())]).with_format("int64")),
        ("decimal(4,2) as (1)", with(Kind::Number, &[("readOnly", true.into())])),
        ("tinyint(1) default '1'", with(Kind::Boolean, &[("default", true.into())])),
        ("varchar(9)", with(Kind::String, &[("maxLength", 9.into())])),
        ("enum('a') default 'b'", Schema { allowed: vec!["a".into()], ..Kind::String.into() }),
        ("int check (c in (1, 2))", Schema { allowed: vec![1.into(), 2.into()], ..Kind::Integer.into() }),
        ("datetime default '0000-00-00 00:00:00'", Schema::from(Kind::String).with_format("date-time")),
        ("uuid[]", Schema::list_of(Schema::from(Kind::String).with_format("uuid"))),
        ("json comment 'Any'", Schema { description: Some("Any".into()), ..Schema::default() }),
        ("geometry", Schema::unknown("", None)),
    ] {
        assert_eq!(table_schema(&format!("c {definition} not null")).children(), [&expected], "{definition}");
    }
}

#[test]
fn a_column_is_either_required_or_nullable() {
    let schema = table_schema("a int not null, b int");
    let Kind::Object(row) = &schema.kind else { panic!("{schema:?}") };
    let properties: Vec<_> = row.properties.values().map(|known| (known.required, known.schema.nullable)).collect();
    assert_eq!((schema.description.as_deref(), properties), (Some("Things"), vec![(true, false), (false, true)]));
}
