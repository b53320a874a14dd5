//! Values to indented JSON, with long numbers as their source spelled them.

use serde_json::Value;

use super::LongNumbers;

pub(super) fn write(document: &Value, numbers: &LongNumbers) -> String {
    let mut writer = Writer { out: Vec::new(), numbers };
    writer.value(document, 0);
    writer.out.push(b'\n');
    String::from_utf8(writer.out).expect("only text is written")
}

struct Writer<'a> {
    out: Vec<u8>,
    numbers: &'a LongNumbers,
}

impl Writer<'_> {
    fn value(&mut self, value: &Value, indent: usize) {
        match value {
            Value::Object(object) if !object.is_empty() => {
                self.nested(*b"{}", object.iter().map(|(key, value)| (Some(key.as_str()), value)), indent);
            }
            Value::Array(items) if !items.is_empty() => {
                self.nested(*b"[]", items.iter().map(|item| (None, item)), indent)
            }
            Value::Number(number) => self.out.extend(self.numbers.spell(number).bytes()),
            _ => self.scalar(value),
        }
    }

    fn nested<'v>(
        &mut self,
        [open, close]: [u8; 2],
        entries: impl Iterator<Item = (Option<&'v str>, &'v Value)>,
        indent: usize,
    ) {
        for (index, (key, value)) in entries.enumerate() {
            self.out.push(if index == 0 { open } else { b',' });
            self.new_line(indent + 2);
            if let Some(key) = key {
                self.scalar(key);
                self.out.extend(b": ");
            }
            self.value(value, indent + 2);
        }
        self.new_line(indent);
        self.out.push(close);
    }

    fn scalar(&mut self, value: &(impl serde::Serialize + ?Sized)) {
        serde_json::to_writer(&mut self.out, value).expect("a vector takes any bytes");
    }

    fn new_line(&mut self, indent: usize) {
        self.out.push(b'\n');
        self.out.resize(self.out.len() + indent, b' ');
    }
}
