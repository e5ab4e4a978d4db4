//! Describes lazy values, reading only those that a walk asks for.

use std::collections::HashSet;
use std::iter::Cycle;
use std::str::Bytes;

use ion_rs::{Decoder, IonInput, IonResult, LazyStruct, LazyValue, Reader, Value, ValueRef};

use crate::describe::Reply;

/// Each `find` scans its struct from the start, so a long struct has only its first names looked up.
const MOST_NAMES_FOUND: usize = 64;

pub struct Walk<'a> {
    letters: Cycle<Bytes<'a>>,
    /// Whether the first field of each name is fetched by `LazyStruct::find`.
    finds: bool,
    reply: &'a mut Reply,
}

#[derive(PartialEq)]
enum Step {
    Read,
    Pass,
    Out,
}

impl<'a> Walk<'a> {
    pub fn new(letters: &'a str, finds: bool, reply: &'a mut Reply) -> Self {
        let letters = letters.bytes().cycle();
        Self {
            letters,
            finds,
            reply,
        }
    }

    fn step(&mut self) -> Step {
        match self.letters.next() {
            Some(b's') => Step::Pass,
            Some(b'o') => Step::Out,
            _ => Step::Read,
        }
    }

    pub fn document<D: Decoder, I: IonInput>(mut self, mut reader: Reader<D, I>) -> IonResult<()> {
        self.reply.raw("[");
        while let Some(value) = Reader::next(&mut reader)? {
            let step = self.step();
            self.reply.item();
            self.value(value, step)?;
        }
        self.reply.raw("]");
        Ok(())
    }

    fn value<D: Decoder>(&mut self, value: LazyValue<'_, D>, step: Step) -> IonResult<()> {
        self.reply.typed(value.ion_type());
        if step == Step::Read {
            let annotations = value.annotations().collect::<IonResult<Vec<_>>>()?;
            self.reply
                .annotations(annotations.iter().map(|symbol| symbol.text()));
            self.content(&value.read()?)?;
        }
        self.reply.raw("}");
        Ok(())
    }

    fn content<D: Decoder>(&mut self, content: &ValueRef<'_, D>) -> IonResult<()> {
        self.reply.field("value");
        match content {
            ValueRef::List(list) => return self.children(list.iter()),
            ValueRef::SExp(sexp) => return self.children(sexp.iter()),
            ValueRef::Struct(fields) => return self.fields(fields),
            ValueRef::Null(ion_type) => self.reply.content(&Value::Null(*ion_type)),
            ValueRef::Bool(value) => self.reply.boolean(*value),
            ValueRef::Int(value) => self.reply.content(&Value::Int(value.clone())),
            ValueRef::Float(value) => self.reply.content(&Value::Float(*value)),
            ValueRef::Decimal(value) => self.reply.content(&Value::Decimal(value.clone())),
            ValueRef::Timestamp(value) => self.reply.content(&Value::Timestamp(value.clone())),
            ValueRef::String(value) => _ = self.reply.token(Some(value.text())),
            ValueRef::Symbol(value) => _ = self.reply.token(value.text()),
            ValueRef::Blob(bytes) | ValueRef::Clob(bytes) => self.reply.base64(bytes.data()),
        }
        Ok(())
    }

    fn children<'top, D: Decoder>(
        &mut self,
        children: impl Iterator<Item = IonResult<LazyValue<'top, D>>>,
    ) -> IonResult<()> {
        self.reply.raw("[");
        for child in children {
            let (child, step) = (child?, self.step());
            if step == Step::Out {
                break;
            }
            self.reply.item();
            self.value(child, step)?;
        }
        self.reply.raw("]");
        Ok(())
    }

    fn fields<D: Decoder>(&mut self, fields: &LazyStruct<'_, D>) -> IonResult<()> {
        let mut found = HashSet::new();
        self.reply.raw("[");
        for field in fields {
            let (field, step) = (field?, self.step());
            if step == Step::Out {
                break;
            }
            let name = field.name()?;
            let value = match name.text() {
                Some(text)
                    if self.finds && found.len() < MOST_NAMES_FOUND && found.insert(text) =>
                {
                    fields.find_expected(text)?
                }
                _ => field.value(),
            };
            self.reply.item().raw("[").token(name.text()).raw(",");
            self.value(value, step)?;
            self.reply.raw("]");
        }
        self.reply.raw("]");
        Ok(())
    }
}
